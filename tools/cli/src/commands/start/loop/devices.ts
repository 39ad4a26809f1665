import type { Screen } from "../../../terminal/text.js";

export interface Display {
  readonly size: Screen;
  /** One line for each row. */
  show(lines: readonly string[]): void;
  /** Makes the next `show` write every row. */
  forget(): void;
}

/** Calls `look` whenever the exercise in `dir` may have changed, until the function returned is called. */
export type Watch = (dir: string, look: () => void) => () => void;
