export interface Terminal {
  /** Carries out one line, and gives the answer. */
  enter(line: string): string;
}
