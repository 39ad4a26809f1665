import type { Files } from "@redbar/mutation";
import type {
  Exercise as Authored,
  Excuse,
  RequiredUse,
  WrongAnswer as AuthoredWrongAnswer,
} from "@redbar/testkit/exercise";
import type { Versions } from "../disk/installed-versions.js";

export type Kind = Authored["kind"] | "design";

/** Everything about one exercise, as plain data: it survives JSON, so it can be packed or sent to a process. */
export interface Exercise {
  name: string;
  topic: string;
  kind: Kind;
  /** From the workshop's or a participant folder's root, such as `packages/protocols/01-data-dispatch`. */
  path: string;
  brief: Brief;
  hints: string[];
  /** The starter's `README.md`, `src/` and `spec/`. */
  starter: Files;
  /** Design rules that block `clean`, with their options. */
  design: Record<string, true | Record<string, unknown>>;
  /** Spec smells that block `clean`. */
  smells: string[];
  /** Absent from a participant folder made with `--no-answers`. */
  answers?: Answers;
  /** For `design`: the brief, then each change request. `brief` and `answers` above are those of the last stage. */
  stages?: Stage[];
  /** For `design`: the stage that `atStage` has narrowed it to. */
  stage?: number;
  /** For `design`: each decision must be caught by a test that does not go through the edge. */
  unitTests?: boolean;
}

export interface Stage extends Pick<Exercise, "hints" | "answers"> {
  /** The title and the task are this stage's. The rules and what is left open are those of all stages so far. */
  brief: Brief;
  /** The rules that this stage adds or changes. */
  newRules: number[];
  /** What a change request puts in the participant's folder: its README, and new files of `src/given/`. */
  handout: Files;
}

/** The parts of the starter's `README.md` that Redbar quotes. Texts are Markdown. */
export interface Brief {
  title: string;
  task: string;
  rules: Rule[];
  leftOpen: string[];
}

export interface Rule {
  number: number;
  text: string;
}

export interface Answers {
  /** The reference's `src/` and `spec/`. */
  solution: Files;
  debrief: string;
  faults: Fault[];
  alternatives: Alternative[];
  excused: Excuse[];
  smellAlsoFails: ("passes" | "fair" | "catches")[];
  /** `scenarios.ts`, and the files of `scenarios/` that it imports. Absent from folders of release 0.1. */
  scenarios?: Files;
  wrong?: WrongAnswer[];
  mustUse?: RequiredUse[];
  /** For `design`: the tests through the edge, as files of `spec/`. They take the place of the reference spec. */
  acceptance?: Files;
  /** For `design`: the obvious first design, whole. */
  naive?: { differs: string; files: Files };
}

export interface WrongAnswer extends Pick<AuthoredWrongAnswer, "name" | "dodges" | "refusedBy"> {
  /** Its whole `src/` and `spec/`. */
  files: Files;
}

export interface Fault {
  story: string;
  rule: number;
  hint: string;
  typesOnly: boolean;
  /** The files of the reference's `src/` that differ. */
  changed: Files;
}

export interface Alternative {
  name: string;
  differs: string;
  /** The files of the reference's `src/` that differ or are new. */
  changed: Files;
  /** For `design`: its whole `src/` and `spec/`. */
  files?: Files;
}

export interface Topic {
  name: string;
  /** The topic's `README.md`. */
  introduction: string;
  /** What its exercises import, from its `package.json`. */
  dependencies: Record<string, string>;
  /** Set in a `Curriculum`, for a participant folder to pin. */
  versions?: Versions[];
}

/** Topics and exercises in teaching order. */
export interface Curriculum {
  topics: Topic[];
  exercises: Exercise[];
  glossary?: string;
}

/** Where the workshop's checkout keeps an exercise's answers. */
export function solutionPath({ path }: Pick<Exercise, "path">): string {
  return path.replace(/^packages\//, "solutions/");
}
