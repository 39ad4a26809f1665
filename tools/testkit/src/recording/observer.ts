import type { Mock } from "vitest";
import type { Line } from "../conversations/line.js";

/** Is told what the testkit does. It is empty, except in a run that records. */
export const observer: {
  methodMocked?(spy: Mock): void;
  conversationFailed?(lines: readonly Line[]): void;
} = {};
