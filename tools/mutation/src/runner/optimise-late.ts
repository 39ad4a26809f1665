import { setFlagsFromString } from "node:v8";

/**
 * Node 20 hands a function to its costly optimising compiler very early, which in a run of a few seconds takes a
 * quarter of all processor time and seldom pays off. Later versions have a cheap tier in between, and no such flag.
 */
export function optimiseLate(budget = 1_000_000): void {
  if (process.versions.node.startsWith("20.")) setFlagsFromString(`--interrupt-budget=${budget}`);
}
