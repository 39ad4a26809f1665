import {
  type Checker,
  checkSave,
  type Entry,
  type Exercise,
  type ExerciseState,
  type Files,
  Hints,
  isFailing,
  type Judgement,
  type ParticipantFolder,
  type SaveOptions,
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

  /** Progress and a step are noted for the files given, whatever is on disk by the time of the verdict. */
  async check(exercise: Exercise, files: Files, options: SaveOptions = {}): Promise<Judgement> {
    const { folder, workplace } = this;
    const submission = { files, dir: folder.dirOf(exercise), packagesFrom: workplace.packagesFrom(exercise.topic) };
    const judgement = await checkSave(this.checker, { exercise, submission, log: folder.stepsOf(exercise) }, options);
    options.signal?.throwIfAborted();
    folder.progress.record(exercise, files, judgement.verdict.done);
    return judgement;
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
      exercise,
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
