import type {
  Checker,
  CheckOptions,
  Entry,
  Exercise,
  ExerciseState,
  Files,
  Judgement,
  ParticipantFolder,
  Workplace,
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
    private readonly checker: Pick<Checker, "check">,
  ) {}

  /** Progress is noted for the files given, whatever is on disk by the time of the verdict. */
  async check(exercise: Exercise, files: Files, options: CheckOptions = {}): Promise<Judgement> {
    const { folder, workplace } = this;
    const submission = { files, dir: folder.dirOf(exercise), packagesFrom: workplace.packagesFrom(exercise.topic) };
    const judgement = await this.checker.check(exercise, submission, options);
    options.signal?.throwIfAborted();
    folder.progress.record(exercise, files, judgement.verdict.done);
    return judgement;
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
