export { CannotRun, type Files } from "@redbar/mutation";

export { checkNames } from "./checks/verdict.js";
export type {
  Breakages,
  Check,
  CheckName,
  Finding,
  JudgedMutant,
  Judgement,
  TestSummary,
  Verdict,
} from "./checks/verdict.js";

export { type Catalogue, type Entry, loadCurriculum, nameOfFolder, select } from "./exercises/catalogue.js";
export { checkoutCatalogue } from "./exercises/checkout-catalogue.js";
export type {
  Alternative,
  Answers,
  Brief,
  Curriculum,
  Exercise,
  Fault,
  Kind,
  Rule,
  Topic,
} from "./exercises/exercise.js";
export { solutionPath } from "./exercises/exercise.js";
export { lookUp } from "./exercises/glossary.js";
export { BrokenExercise, placeOfProblem, type Problem } from "./exercises/problem.js";

export type { ParticipantFolder } from "./workplace/participant-folder.js";
export type { SavedWork } from "./folders/saved-work.js";
export { findWorkplace, type Workplace } from "./workplace/workplace.js";
export type { ExerciseState, Progress } from "./progress/progress.js";

export { type Excusable, excuseFor } from "./exercises/excuses.js";
export { readFiles, readWork } from "./disk/read-files.js";
export { Checker, type CheckerOptions, type CheckOptions, type Submission } from "./checks/checker.js";
export { gate, type GateOptions, type GateReport, type GateResult } from "./gate/gate.js";

export type { Change, Hint } from "./hints/hint.js";
export { Hints } from "./hints/hints.js";
export { type MissedBreakage, missedBreakages } from "./hints/missed-breakage.js";
export { filesToEdit } from "./hints/files-to-edit.js";
export { addExercise } from "./authoring/add-exercise.js";

export { checkSave, type SaveOptions } from "./steps/check-save.js";
export { type ComparedTest, isFailing, isGreen, type TestReport } from "./steps/compare.js";
export { type NewCatches, newCatches } from "./steps/new-catches.js";
export type { StepLog } from "./steps/step-log.js";
export type { History, Step, StepKind } from "./steps/step.js";
export { type StepSummary, summaryOf } from "./steps/summary.js";
export type { Cost } from "./stages/cost.js";
export type { Costs, StageNews } from "./stages/stage-log.js";
export { atStage, isLastStage, requestFile, requestOf, stageCount } from "./stages/stages.js";
