export type Outcome = "won" | "lost";

export interface Level {
  /**
   * It returns a value, but it also has an effect. The tag below tells Redbar that a spec may both stub and verify it.
   * @command
   */
  play(army: number): Outcome;
}
