import type { Mock } from "vitest";
import type { ComparedMessage } from "./conversation.js";

interface ComparedLine extends Pick<ComparedMessage, "mark"> {
  message: { method: { name: string }; args: readonly unknown[] };
}

/** Is told what the testkit does. It is empty, except in a run that records. */
export const observer: {
  methodMocked?(spy: Mock): void;
  conversationFailed?(lines: readonly ComparedLine[]): void;
} = {};
