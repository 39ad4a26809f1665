export type Outcome = "won" | "lost";

export interface Level {
  play(army: number): Outcome;
}
