import { isAtLeast } from "../../vitest/installation.js";
import { WarmStartFailed } from "../start-check.js";
import type { Adapter } from "./adapter.js";
import { vitest4 } from "./vitest-4.js";

/** Each from the oldest version on which it has been tried, to the end of that major. */
const adapters: [oldest: string, Adapter][] = [["4.0.16", vitest4]];

export function adapterFor(version: string): Adapter {
  const found = adapters.find(([oldest]) => parseInt(oldest) === parseInt(version) && isAtLeast(version, oldest));
  if (found) return found[1];
  throw new WarmStartFailed(`Redbar does not know the internals of Vitest ${version}.`);
}
