import type { Position } from "./mutant.js";

/** Converts between offsets and positions, breaking lines where JavaScript does. */
export class Lines {
  readonly #starts: number[];

  constructor(text: string) {
    this.#starts = [0, ...Array.from(text.matchAll(/\r\n|[\n\r\u2028\u2029]/g), (end) => end.index + end[0].length)];
  }

  offsetOf({ line, column }: Position): number {
    const start = this.#starts[line - 1];
    if (start === undefined) throw new RangeError(`The text has no line ${line}.`);
    return start + column - 1;
  }

  positionOf(offset: number): Position {
    const index = this.#starts.findLastIndex((start) => start <= offset);
    return { line: index + 1, column: offset - (this.#starts[index] ?? 0) + 1 };
  }
}
