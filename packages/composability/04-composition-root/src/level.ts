export type Outcome = "won" | "lost";

export interface Level {
  /** @command It answers, but it also acts, so a spec may verify when it is sent. */
  play(army: number): Outcome;
}
