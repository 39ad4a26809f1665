import type { Rule } from "../exercises/exercise.js";
import type { Assignment, Grades, Participant, Result } from "./grades.js";

/** A rule that the class has not understood. Counts are of the submissions that worked on the exercise. */
export interface Lesson {
  assignment: Assignment;
  rule: Rule;
  /** How many worked on it and had their spec tried. */
  among: number;
  /** The most missed first. */
  faults: { story: string; hint: string; missedBy: number }[];
  /** How many have code that breaks the rule. */
  brokenBy: number;
}

/** Every rule with a fault that somebody missed, the one that most people missed first. */
export function lessonsOf({ exercises, participants }: Grades): Lesson[] {
  return exercises
    .flatMap((assignment, position) => {
      // An untouched starter misses nearly all, and shows only that its owner never got there.
      const results = onePerSubmission(participants)
        .flatMap((each) => each.exercises[position] ?? [])
        .filter(wasTried);
      return assignment.rules.map((rule) => lessonOn(rule, assignment, results));
    })
    .filter(({ faults }) => faults.length > 0)
    .sort(
      (one, other) => mostMissed(other) - mostMissed(one) || other.brokenBy - one.brokenBy || one.among - other.among,
    );
}

/** A design flaw or smell that blocks `clean`, and in how many people's work it stands. */
export function commonFlaws({ participants }: Grades): { code: string; people: number; exercises: string[] }[] {
  const found = participants.flatMap(({ id, exercises }) =>
    exercises
      .filter(({ state }) => state === "attempted")
      .flatMap((result) =>
        findingsOf(result, "clean").map(({ code = "" }) => ({ id, code, exercise: result.exercise })),
      ),
  );
  return [...new Set(found.map(({ code }) => code))]
    .map((code) => {
      const cases = found.filter((each) => each.code === code);
      const exercises = [...new Set(cases.map(({ exercise }) => exercise))];
      return { code, people: new Set(cases.map(({ id }) => id)).size, exercises };
    })
    .sort((one, other) => other.people - one.people);
}

/** A pair wrote one spec. */
export function onePerSubmission(participants: readonly Participant[]): Participant[] {
  return [...new Map(participants.map((each) => [each.folder ?? each, each])).values()];
}

function lessonOn(rule: Rule, assignment: Assignment, results: readonly Result[]): Lesson {
  const written = assignment.faults.map((fault, index) => ({
    ...fault,
    missedBy: results.filter(({ caughtBy }) => !caughtBy[index]?.length).length,
  }));
  // An open exercise has no faults. Each person's own code was broken instead.
  const ofOwnCode = {
    story: "a change to their own code broke this rule",
    hint: "Which test would fail if the code stopped keeping it?",
    rule: rule.number,
    missedBy: results.filter((result) => findingsOf(result, "catches").some((each) => each.rule === rule.number))
      .length,
  };
  const faults = (assignment.kind === "design" ? [ofOwnCode] : written)
    .filter((fault) => fault.rule === rule.number && fault.missedBy > 0)
    .sort((one, other) => other.missedBy - one.missedBy);
  const breaks = (result: Result): boolean => findingsOf(result, "behaves").some((each) => each.rule === rule.number);
  return { assignment, rule, among: results.length, faults, brokenBy: results.filter(breaks).length };
}

function wasTried({ state, checks }: Result): boolean {
  return state !== "untouched" && checks.some(({ name, status }) => name === "catches" && status !== "blocked");
}

function findingsOf({ checks }: Result, check: string): Result["advice"] {
  return checks.find(({ name }) => name === check)?.findings ?? [];
}

function mostMissed({ faults }: Lesson): number {
  return faults[0]?.missedBy ?? 0;
}
