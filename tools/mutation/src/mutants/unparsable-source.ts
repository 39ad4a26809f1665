import type { Position } from "./mutant.js";

/** The user's mistake, not ours: the message is fit to show as it is. */
export class UnparsableSource extends Error {
  override readonly name = "UnparsableSource";

  constructor(
    readonly file: string,
    problem: string,
    readonly position?: Position,
  ) {
    const place = position ? `${file}:${position.line}:${position.column}` : file;
    super(`Cannot mutate ${place}: ${problem.replace(/\.$/, "")}. Fix the file, or leave it out of those to mutate.`);
  }
}
