import type { Verdict } from "../checks/verdict.js";
import type { Exercise, Fault, Kind, Rule } from "../exercises/exercise.js";
import type { Match } from "../roster/matching.js";
import type { StepKind } from "../steps/step.js";
import type { ScoreParts } from "./score.js";

/** What `grades.json` holds. All pages are drawn from it alone, and it holds no time, path or machine's name. */
export interface Grades {
  /** Only in the grades of one shard. `of` tells whose class it is a part of. */
  shard?: Shard & { of: string };
  /** Whether every submission ran under bubblewrap. */
  isolated: boolean;
  /** Completes "Not isolated: …". */
  whyNotIsolated?: string;
  /** For the instructor, about the whole class: exercises that were left out, or doubts about the roster. */
  notes?: string[];
  exercises: Assignment[];
  participants: Participant[];
}

export interface Shard {
  /** From 1. */
  index: number;
  count: number;
}

/** What the pages say of an exercise. It holds no line of the answers. */
export interface Assignment {
  name: string;
  topic: string;
  kind: Kind;
  title: string;
  /** Changes with the brief, the starter and the answers. */
  digest: string;
  rules: Rule[];
  faults: Pick<Fault, "story" | "rule" | "hint">[];
}

export interface Participant extends Match {
  /** `failed`: some of what they handed in could not be checked. What could be still counts. */
  status: "graded" | "missing" | "failed";
  score: number;
  /** Why it failed. */
  reason?: string;
  /** What may be a slip rather than the work itself: files that were moved or passed over, a stray token. */
  notes: string[];
  /** In the order of `Grades.exercises`. Empty when they handed nothing in. */
  exercises: Result[];
}

/** A verdict as `check --json` prints it, and what grading adds. */
export interface Result extends Verdict {
  /** `absent`: the submission has no folder for it. `failed`: it could not be checked, for the `reason`. */
  state: "done" | "attempted" | "untouched" | "absent" | "failed";
  score: number;
  reason?: string;
  /** For each fault, the ids of the tests that caught it. */
  caughtBy: string[][];
  /** What the score of unfinished work is made of. */
  scoreParts?: ScoreParts;
  /** The same for work that differs only in layout and comments. Absent for an untouched starter. */
  fingerprint?: string;
  isSameAsReference?: boolean;
  /** Never part of the score. */
  selfReported?: SelfReported;
  /** The ids of the people, other than a partner, who handed in the same work. */
  sameAs?: string[];
}

/** From the history that the participant's own loop wrote. */
export interface SelfReported {
  /** The last ones, oldest first. */
  steps: StepKind[];
  earlierSteps: number;
  cycles: number;
  longestRedSeconds: number;
  hints: number;
  solutionOpened: boolean;
}

export function assignmentOf({ name, topic, kind, brief, answers }: Exercise, digest: string): Assignment {
  const faults = (answers?.faults ?? []).map(({ story, rule, hint }) => ({ story, rule, hint }));
  return { name, topic, kind, title: brief.title, digest, rules: brief.rules, faults };
}
