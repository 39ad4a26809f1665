import {
  type Checker,
  checkSave,
  type Entry,
  type Exercise,
  type ExerciseState,
  type Files,
  Hints,
  isFailing,
  isLastStage,
  type Judgement,
  type ParticipantFolder,
  type SaveOptions,
  type Submission,
  type TestReport,
  type Workplace,
} from "@redbar/workshop";
import { commandLine, shortestWayTo } from "./terminal/directions.js";

export interface ExerciseStatus {
  entry: Entry;
  state: ExerciseState;
}

/** A participant's folder together with what checks it. */
export class Participant {
  constructor(
    readonly workplace: Workplace,
    readonly folder: ParticipantFolder,
    private readonly checker: Pick<Checker, "check" | "ownTests">,
  ) {}

  /**
   * Progress and a step are noted for the files given, whatever is on disk by the time of the verdict. An open exercise
   * is checked at the stage that they have reached, and when that is done the next change request is handed out.
   */
  async check(whole: Exercise, files: Files, options: SaveOptions = {}): Promise<Judgement> {
    const { folder } = this;
    const exercise = folder.asReached(whole);
    const submission = this.submissionOf(exercise, files);
    const judgement = await checkSave(this.checker, { exercise, submission, log: folder.stepsOf(exercise) }, options);
    options.signal?.throwIfAborted();
    if (options.stage !== undefined && options.stage !== (exercise.stage ?? 1)) return judgement;
    folder.progress.record(exercise, files, judgement.verdict.done && isLastStage(exercise));
    if (exercise.stages && folder.asReached(exercise) === exercise) folder.stagesOf(exercise).record(files, judgement);
    return judgement;
  }

  submissionOf(entry: Entry, files: Files): Submission {
    return { files, dir: this.folder.dirOf(entry), packagesFrom: this.workplace.packagesFrom(entry.topic) };
  }

  /** Checks again for as long as a stage is done and another opens, so that `done` means the whole exercise. */
  async checkToOpenStage(whole: Exercise, options: SaveOptions = {}): Promise<Judgement> {
    const exercise = this.folder.asReached(whole);
    const judgement = await this.check(exercise, this.folder.read(exercise), options);
    const hasMovedOn = options.stage === undefined && this.folder.asReached(exercise) !== exercise;
    return hasMovedOn ? this.checkToOpenStage(whole, options) : judgement;
  }

  /** Without the answers no stage is ever done, so they say when to go on. False if a check still fails. */
  openNextRequest(exercise: Exercise, files: Files, { verdict }: Judgement): boolean {
    if (verdict.checks.some(({ status }) => status === "failed")) return false;
    this.folder.stagesOf(exercise).finishStage(files);
    return true;
  }

  /**
   * Each hint that is taken is counted in the history. While no test fails, they follow the loop's order: tests still
   * to do need no hint, and an unfair test comes first.
   */
  hints(exercise: Exercise, judgement: Judgement, report: TestReport | undefined): Hints {
    const { progress } = this.folder;
    const nothingFails = report?.problems.length === 0 && !report.tests.some(isFailing);
    const all = judgement.verdict.checks;
    const checks = nothingFails
      ? all
          .filter(({ name }) => name !== "passes")
          .sort((a, b) => Number(b.name === "fair") - Number(a.name === "fair"))
      : all;
    return new Hints(
      this.folder.asReached(exercise),
      { ...judgement, verdict: { ...judgement.verdict, checks } },
      {
        hintLevel: (entry, about) => progress.hintLevel(entry, about),
        setHintLevel: (entry, level, about) => {
          progress.setHintLevel(entry, level, about);
          this.folder.stepsOf(entry).noteHint();
        },
      },
    );
  }

  statuses(): ExerciseStatus[] {
    const { folder, workplace } = this;
    return workplace.catalogue.entries.map((entry) => ({
      entry,
      state: folder.progress.stateOf(entry, folder.read(entry)),
    }));
  }
}

/** What to say when the progress file has had to be set aside. */
export function damageNotice({ progress }: ParticipantFolder, remedy?: string): string | undefined {
  const kept = progress.damaged;
  const rebuild = remedy ?? `To rebuild it, run: ${commandLine("check --all")}`;
  return kept && `Your progress file was damaged, and is kept as ${shortestWayTo(kept)}. ${rebuild}`;
}

export function warnOfDamage(folder: ParticipantFolder, remedy?: string): void {
  const notice = damageNotice(folder, remedy);
  if (notice) process.stderr.write(`${notice}\n`);
}
