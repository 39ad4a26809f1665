export type Answer = "welcome" | "inactive" | "unknown";

export interface Club {
  sendNews(text: string): void;
  /** In cents. */
  monthlyFee(team: string): number;
  signIn(id: string): Answer;
}
