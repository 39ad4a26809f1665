import type { Pager } from "./pager.js";
import type { Radio } from "./radio.js";

export class TalkGroup {
  constructor(
    private readonly radios: readonly Radio[],
    private readonly pager: Pager,
  ) {}

  alert(_text: string): void {
    throw new Error("Not implemented yet");
  }

  unreachableOf(_shift: readonly string[]): string[] {
    throw new Error("Not implemented yet");
  }
}
