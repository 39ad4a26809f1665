import { isDeepStrictEqual } from "node:util";
import type { Conversation, MissedConversation, RecordedCall, ShownMessage } from "@redbar/workshop/diagrams";
import { diffArrays } from "diff";
import { counted } from "../../../../counted.js";
import { type Content, type Markup, markup } from "../../../../html/markup.js";
import { note } from "./controls.js";
import { type MarkedCall, sequenceDiagram, sideBySide } from "./sequence-diagram.js";

const isSame = (one: ShownMessage, other: ShownMessage): boolean =>
  one.role === other.role && one.method === other.method && one.args === other.args;

const omissions = (omitted: number): Content => omitted > 0 && note(`… and ${counted(omitted, "more call")}.`);

export function wholeConversation({ calls, omitted }: Conversation): Markup {
  return markup`${sequenceDiagram(calls)}${omissions(omitted)}`;
}

/** Nothing unless an assertion on mocks has failed. */
export function expectedAndActual({ calls, mismatch = [] }: Conversation): Markup | undefined {
  if (!mismatch.some(({ mark }) => mark !== " ")) return undefined;
  const unused = [...calls];
  const marked = mismatch.map((message): MarkedCall => {
    const at = message.mark === "-" ? -1 : unused.findIndex((call) => isSame(call, message));
    const [sent] = at < 0 ? [] : unused.splice(at, 1);
    return { ...(sent ?? { sender: likelySender(message, calls) }), ...message };
  });
  return sideBySide(marked, ["Expected", "Actual"]);
}

/** A call that was never made has no sender of its own. */
function likelySender({ role }: ShownMessage, calls: readonly RecordedCall[]): string | undefined {
  const similar = calls.find((call) => call.role === role) ?? calls.find(({ sender }) => sender);
  return similar ? similar.sender : "your code";
}

export function rightAndBroken({ right, broken }: MissedConversation): Markup {
  const marked = diffArrays(right.calls, broken.calls, { comparator: isDeepStrictEqual }).flatMap(
    ({ value, added, removed }) =>
      value.map((call): MarkedCall => ({ ...call, mark: added ? "+" : removed ? "-" : " " })),
  );
  const diagram = sideBySide(marked, ["Right code", "Broken version"]);
  return markup`${diagram}${omissions(Math.max(right.omitted, broken.omitted))}`;
}
