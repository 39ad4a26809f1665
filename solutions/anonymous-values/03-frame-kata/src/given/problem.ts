export type Reason = "too-low" | "too-high" | "not-whole" | "empty" | "too-long" | "bad-character";

export interface Problem {
  field: string;
  reason: Reason;
}
