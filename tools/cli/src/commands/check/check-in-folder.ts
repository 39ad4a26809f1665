import { CannotRun, type Exercise, isLastStage, type SaveOptions, stageCount, type Verdict } from "@redbar/workshop";
import type { Participant } from "../../participant.js";
import { commandLine } from "../../terminal/directions.js";
import { stageNewsView } from "../../terminal/stage-view.js";
import { screen, wrap } from "../../terminal/text.js";

export interface Checked {
  verdict: Verdict;
  /** In an open exercise, lines that tell of a new change request, or of what the last one cost. */
  news?: string[];
  /** What fails is only what the new request asks for, so the request says it better. */
  isRequestNew?: boolean;
}

export async function checkInFolder(participant: Participant, whole: Exercise, options: SaveOptions): Promise<Checked> {
  const { folder } = participant;
  const { stage = 1 } = options;
  const { current } = folder.stagesOf(whole);
  if (!whole.answers && stage > current && stage <= stageCount(whole)) await goOnTo(stage, participant, whole);

  const { verdict } = await participant.checkToOpenStage(whole, options);
  const exercise = folder.asReached(whole);
  const { columns } = screen();
  const found =
    options.stage === undefined || !whole.answers
      ? folder.stagesOf(exercise).newsFor(folder.read(exercise))
      : undefined;
  const news = stageNewsView(exercise, found, columns);
  if (found?.kind === "request") return { verdict, news, isRequestNew: true };
  if (whole.answers || isLastStage(exercise)) return { verdict, news };
  const next = commandLine(`check ${whole.name} --stage ${(exercise.stage ?? 1) + 1}`);
  const offer = wrap(`When you have finished this stage, open the next change request with: ${next}`, columns);
  return { verdict, news: offer };
}

/** Without the answers, asking for the next stage is what opens it. */
async function goOnTo(stage: number, participant: Participant, whole: Exercise): Promise<void> {
  const { current } = participant.folder.stagesOf(whole);
  const files = participant.folder.read(whole);
  if (stage > current + 1)
    throw new CannotRun(
      `You are at stage ${current}, and change requests come one at a time. Use --stage ${current + 1}.`,
    );
  if (!participant.openNextRequest(whole, files, await participant.check(whole, files)))
    throw new CannotRun(
      `A check fails at stage ${current}. Fix that before the next change request. To see it: ${commandLine(`check ${whole.name}`)}`,
    );
}
