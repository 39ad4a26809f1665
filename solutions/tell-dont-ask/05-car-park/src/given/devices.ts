export type Problem = "unknown" | "declined" | "expired";

export interface Display {
  showPrice(cents: number): void;
  showProblem(problem: Problem): void;
}

export interface Terminal {
  /**
   * Takes the money, if the bank agrees.
   * @command
   */
  charge(cents: number): "paid" | "declined";
}

export interface Barrier {
  open(): void;
}

export interface Clock {
  now(): Date;
}
