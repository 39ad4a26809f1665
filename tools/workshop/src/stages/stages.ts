import { CannotRun, type Files } from "@redbar/mutation";
import type { Exercise } from "../exercises/exercise.js";
import { isGiven, pick } from "../exercises/files.js";

/** The brief is stage 1, and each change request is one more. */
export function stageCount({ stages }: Pick<Exercise, "stages">): number {
  return stages?.length ?? 1;
}

export function stageNumbers(exercise: Pick<Exercise, "stages">): number[] {
  return Array.from({ length: stageCount(exercise) }, (_, index) => index + 1);
}

/** The exercise with the brief, the hints and the answers of one stage. */
export function atStage(exercise: Exercise, stage: number): Exercise {
  const last = stageCount(exercise);
  if (!stageNumbers(exercise).includes(stage))
    throw new CannotRun(
      last === 1
        ? `${exercise.name} has no change requests, so it has no stage ${stage}. Leave out --stage.`
        : `${exercise.name} has no stage ${stage}. Choose one from 1 to ${last}.`,
    );
  const found = exercise.stages?.[stage - 1];
  return found ? { ...exercise, brief: found.brief, hints: found.hints, answers: found.answers, stage } : exercise;
}

/** All of `src/given/` that the exercise hands out, up to a stage or in all of them. */
export function givenOf(
  { starter, stages = [] }: Pick<Exercise, "starter" | "stages">,
  upTo: number = Infinity,
): Files {
  return pick(Object.assign({}, starter, ...stages.slice(0, upTo).map(({ handout }) => handout)) as Files, isGiven);
}

/** Work on an open exercise may be checked at any stage, so it gets what it lacks of `src/given/`. */
export function withGiven(exercise: Exercise, files: Files): Files {
  return exercise.stages ? { ...givenOf(exercise), ...pick(files, (file) => /^(src|spec)\//.test(file)) } : files;
}

/** Where a change request stands, both among the answers and in the participant's exercise. */
export function requestFile(stage: number): string {
  return `stages/${stage}/README.md`;
}

/** The Markdown that opens a stage: the brief, or a change request. */
export function requestOf({ starter, stages }: Exercise, stage: number): string {
  return stages?.[stage - 1]?.handout[requestFile(stage)] ?? starter["README.md"] ?? "";
}

/** Whether no change request is still to come. */
export function isLastStage(exercise: Exercise): boolean {
  return (exercise.stage ?? stageCount(exercise)) === stageCount(exercise);
}
