import { CannotRun } from "@redbar/workshop";
import type { Participant } from "@redbar/workshop/grading";

/** The fields of `result.json` that say whose work it is, from the variables that Classroom 50's runner sets. */
export function identityIn(env: NodeJS.ProcessEnv): Record<string, string> {
  const needed = (name: string): string => {
    if (env[name]) return env[name];
    throw new CannotRun(
      `${name} is not set. This command is for Classroom 50's runner. Anywhere else, use \`redbar grade\`.`,
    );
  };
  return {
    classroom: needed("CLASSROOM"),
    assignment: needed("ASSIGNMENT"),
    assignment_type: env.ASSIGNMENT_TYPE || "individual",
    owner: env.OWNER || needed("USERNAME"),
    submission: needed("SUBMISSION_TAG"),
    commit: needed("COMMIT_URL"),
    release: needed("RELEASE_URL"),
    review: env.REVIEW_URL || needed("COMMIT_URL"),
  };
}

/** Each exercise is one of its "tests", out of 100. The runner replaces `datetime` by the commit's. */
export function classroom50Result(identity: object, { exercises, notes }: Participant, now: Date): object {
  const tests = exercises.map(({ exercise, done, score, reason, checks }) => ({
    "test-name": exercise,
    passed: done,
    score,
    "max-score": 100,
    // Summaries are counts. A finding can quote the reference spec, and this file is published.
    message: [
      reason ?? checks.map(({ name, status, summary }) => `${name} ${status}: ${summary}`).join("\n"),
      ...notes.filter((note) => note.startsWith(`${exercise}: `)),
    ].join("\n"),
  }));
  return {
    schema: "classroom50/result/v1",
    ...identity,
    datetime: now.toISOString().replace(/\.\d+Z$/, "Z"),
    score: tests.reduce((sum, { score }) => sum + score, 0),
    "max-score": 100 * tests.length,
    tests,
  };
}
