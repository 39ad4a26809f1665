import type { Files } from "@redbar/mutation";
import type { Conversation } from "@redbar/testkit/recording";
import type { CheckContext } from "../checks/context.js";
import { onReference, reference } from "../checks/facts/reference.js";
import { record, type RecordedTest } from "./record.js";

/** One test's conversation on the right code, and on a broken version of it. */
export interface MissedConversation {
  /** The titles of the participant's test. Absent when none of theirs brings the difference about, and ours does. */
  test?: string[];
  right: Conversation;
  broken: Conversation;
}

/** `changed` holds the broken files. Nothing when no mock hears any difference. */
export async function missedConversation(
  context: CheckContext,
  changed: Files,
): Promise<MissedConversation | undefined> {
  // In an open exercise it is their own code that is broken, and our tests stay hidden.
  if (context.exercise.stages)
    return shortestDifference(context, context.files, { ...context.files, ...changed }, "passed");
  const on = await onReference(context);
  const theirs = await shortestDifference(context, on().files, on(changed).files, "passed");
  if (theirs) return theirs;
  const { solution } = reference(context);
  const ours = await shortestDifference(context, solution, { ...solution, ...changed }, "failed");
  return ours && { ...ours, test: undefined };
}

/** Among the tests that pass on the right code, and end as `whenBroken` says on the broken. */
async function shortestDifference(
  context: CheckContext,
  rightFiles: Files,
  brokenFiles: Files,
  whenBroken: RecordedTest["state"],
): Promise<MissedConversation | undefined> {
  const [onRight, onBroken] = await Promise.all([record(context, rightFiles), record(context, brokenFiles)]);
  const differences = onRight.flatMap(({ id, titles, state, conversation: right }) => {
    const broken = onBroken.find((test) => test.id === id && test.state === whenBroken)?.conversation;
    return state === "passed" && broken && said(right) !== said(broken) ? [{ test: titles, right, broken }] : [];
  });
  const length = ({ right, broken }: MissedConversation): number => right.calls.length + broken.calls.length;
  return differences.sort((one, other) => length(one) - length(other))[0];
}

function said({ calls }: Conversation): string {
  return JSON.stringify(calls.map(({ role, method, args }) => [role, method, args]));
}
