import type { Message } from "../mocks/mocked-method.js";
import { show } from "../values/show.js";

/** A line of a conversation's diff: `-` was expected but not sent, `+` was sent but not expected. */
export interface Line {
  mark: " " | "-" | "+";
  message: Message;
}

export function showMessage({ method, args }: Message): string {
  return `${method.name}(${args.map((argument) => show(argument)).join(", ")})`;
}
