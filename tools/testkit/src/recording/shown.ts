import { show } from "../values/show.js";
import type { ShownMessage } from "./conversation.js";

const longest = 400;

/** `mockName` is such as `channel.send`, or `onDone` for a function. */
export function shownMessage(mockName: string, args: readonly unknown[]): ShownMessage {
  const name = mockName === "vi.fn()" ? "fn" : mockName;
  const dot = name.lastIndexOf(".");
  const [role, method] = dot > 0 ? [name.slice(0, dot), name.slice(dot + 1)] : [name, ""];
  return { role, method, args: args.map(shownValue).join(", ") };
}

/** Never throws, whatever the value's getters do: a recording must not change how the test goes. */
export function shownValue(value: unknown): string {
  try {
    const text = show(value);
    return text.length > longest ? `${text.slice(0, longest)}…` : text;
  } catch {
    return "…";
  }
}
