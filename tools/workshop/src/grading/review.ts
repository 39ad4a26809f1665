import { CannotRun, type Files } from "@redbar/mutation";
import type { Judgement } from "../checks/verdict.js";
import { type Catalogue, type Entry, select } from "../exercises/catalogue.js";
import type { Exercise } from "../exercises/exercise.js";
import type { Workshop } from "../workplace/workplace.js";
import { Ungradable } from "../sandbox/limits.js";
import { readUpload } from "../submissions/download.js";
import { Submission } from "../submissions/submission.js";
import { attributorFor, withAnswers } from "./course.js";
import { SandboxedChecker } from "./sandboxed-checker.js";
import { type SafetyOptions, SandboxFactory } from "./sandbox-factory.js";

/** One exercise of a mutation report. */
export type Reviewed = { exercise: Exercise } & ({ files: Files; judgement: Judgement } | { reason: string });

export interface ReviewOptions extends SafetyOptions {
  names: readonly string[];
  /** A participant's folder or zip. Without it, the solutions are judged. */
  from?: string;
  signal?: AbortSignal;
  onExercise?(reviewed: Reviewed): void;
}

/** Judges the solutions, or one participant's work under the same safety options as a class's. */
export async function review(workshop: Workshop, options: ReviewOptions): Promise<Reviewed[]> {
  const { names, from, signal } = options;
  // With no names, a participant's work says which exercises are meant.
  const named =
    from !== undefined && names.length === 0 ? workshop.catalogue.entries : select(workshop.catalogue, names);
  const submission = from === undefined ? undefined : await readOne(from, workshop.catalogue, named);
  const entries = named.filter(({ name }) => !submission || submission.exercises.includes(name));
  if (entries.length === 0)
    throw new CannotRun(
      `${from} has no exercise such as ${named[0]?.path}. If it holds one exercise's src/ and spec/, name that exercise.`,
    );

  const sandboxes = new SandboxFactory(workshop, options);
  const checker = new SandboxedChecker(sandboxes, signal);
  const judge = async (exercise: Exercise): Promise<Reviewed> => {
    try {
      const files = (submission ? submission.read(exercise) : exercise.answers?.solution) ?? {};
      const judgement = await (submission
        ? checker.checkSubmission(exercise, files)
        : checker.checkTrusted(exercise, files));
      return { exercise, files, judgement };
    } catch (error) {
      if (error instanceof Ungradable) return { exercise, reason: `It ${error.message}.` };
      throw error;
    }
  };
  try {
    const reviewed: Reviewed[] = [];
    for (const entry of entries) {
      const each = await judge(withAnswers(await workshop.catalogue.load(entry)));
      options.onExercise?.(each);
      reviewed.push(each);
    }
    return reviewed;
  } finally {
    await checker.close();
    await sandboxes.close();
  }
}

async function readOne(from: string, catalogue: Catalogue, named: readonly Entry[]): Promise<Submission> {
  try {
    return new Submission(await readUpload(from).list(), (await attributorFor(catalogue)).preferring(named));
  } catch (error) {
    throw error instanceof Ungradable ? new CannotRun(`${from} ${error.message}.`) : error;
  }
}
