import type { Reason } from "./given/problem.js";

export const range = { min: 800, max: 4000 };

export function checkMeasurement(value: number): Reason | null {
  if (value % 1 !== 0) return "not-whole";
  if (value > range.max) return "too-high";
  return value < range.min ? "too-low" : null;
}

export function checkLabel(text: string): Reason | null {
  const { length } = [...text];
  if (length === 0) return "empty";
  if (length > 8) return "too-long";
  return /^[A-Z\d]+$/.test(text) ? null : "bad-character";
}
