import type { Files } from "@redbar/mutation";

export interface Hint {
  title: string;
  /** Markdown. */
  text: string;
  /** Quotes the reference, so it is shown only when it is asked for. */
  change?: Change;
}

/** The files of the reference that a breakage touches, as they are and as it leaves them. */
export interface Change {
  before: Files;
  after: Files;
}

/** The hints for one failure, gentlest first. */
export interface FailureHints {
  /** The same for as long as the same thing is wrong. */
  about: string;
  steps: Hint[];
}
