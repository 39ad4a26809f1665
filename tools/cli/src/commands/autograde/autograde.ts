import { mkdtempSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { CannotRun, findWorkplace } from "@redbar/workshop";
import { withRedbarsExercises } from "@redbar/workshop/distribution";
import { findCourse, findIsolation, gradeClass, type Participant, writeAtomically } from "@redbar/workshop/grading";
import { type ExitStatus, exitStatus } from "../../exit-status.js";
import { feedbackPage } from "../../html/class/feedback-page.js";
import type { SafetyFlags } from "../../instructor/options.js";
import { announceIsolation, untilInterrupted } from "../../instructor/safety.js";
import { oneLine } from "../../instructor/summary-view.js";
import { print } from "../../terminal/text.js";
import { classroom50Result, identityIn } from "./classroom50.js";

/** Ends well whenever `result.json` is written: Classroom 50 takes any other status for a broken autograder. */
export async function autograde(dir: string, typed: string[], flags: SafetyFlags): Promise<ExitStatus> {
  const identity = identityIn(process.env);
  const workplace = await findWorkplace(process.cwd());
  if (realpathSync(workplace.root) === realpathSync(dir))
    throw new CannotRun(`Run this outside ${dir}, in a folder of your own. Its own answers can't be trusted.`);
  if (typed.length === 0 && workplace.kind !== "folder")
    throw new CannotRun("Name the exercises that were set, or run this in a folder that `redbar init` made of them.");
  const names = typed.length > 0 ? typed : workplace.catalogue.entries.map(({ name }) => name);
  const workshop = withRedbarsExercises(workplace);
  const course = await findCourse(workshop.catalogue, dir, { names, isOneSubmission: true });
  const isolation = findIsolation(flags.isolation);
  announceIsolation(isolation);

  const store = mkdtempSync(path.join(tmpdir(), "redbar-results-"));
  const { grades } = await untilInterrupted("Stopped. No result was written.", (signal) =>
    gradeClass(workshop, course, { isolation, signal, store, secrets: [dir], secondsPerExercise: flags.timeout }),
  ).finally(() => rmSync(store, { recursive: true, force: true }));

  const person = { ...(grades.participants[0] as Participant), name: identity.owner ?? "" };
  const result = classroom50Result(identity, person, new Date());
  writeAtomically(path.join(dir, "result.json"), `${JSON.stringify(result, null, 2)}\n`);
  writeAtomically(path.join(dir, "feedback.html"), feedbackPage(person, grades.exercises));
  print([
    ...person.exercises.map(({ exercise, score }) => `${exercise.padEnd(26)}${score}`),
    `Wrote result.json and feedback.html to ${oneLine(dir)}.`,
  ]);
  return exitStatus.allIsWell;
}
