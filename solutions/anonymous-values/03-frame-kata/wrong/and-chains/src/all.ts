import type { Problem, Reason } from "./given/problem.js";
export function validate(frame: object): Problem[] {
  return Object.entries(frame).flatMap(([field, v]) => {
    const reason: Reason | false =
      typeof v === "string"
        ? (v === "" && "empty") || (v.length > 8 && "too-long") || (/[^A-Z0-9]/.test(v) && "bad-character")
        : (!Number.isInteger(v) && "not-whole") || (v < 800 && "too-low") || (v > 4000 && "too-high");
    return reason ? [{ field, reason }] : [];
  });
}
