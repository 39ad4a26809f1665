import { setFlagsFromString } from "node:v8";

/**
 * Node 20 hands a function to its costly optimising compiler very early, which seldom pays off in a run of a few
 * seconds. Later versions have a cheap tier in between, and no such flag.
 * Gain: a cold `check` takes about a quarter more processor time without it, and a small `mutate` a fifth.
 */
export function optimiseLate(budget = 1_000_000): void {
  if (process.versions.node.startsWith("20.")) setFlagsFromString(`--interrupt-budget=${budget}`);
}
