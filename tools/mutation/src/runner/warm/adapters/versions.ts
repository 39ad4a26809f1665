import { isAtLeast } from "../../vitest/installation.js";
import { WarmStartFailed } from "../start-check.js";
import type { Adapter } from "./adapter.js";
import { vitest3 } from "./vitest-3.js";
import { vitest4 } from "./vitest-4.js";
import { vitest5 } from "./vitest-5.js";

/** Each from the oldest version on which it has been tried, to the end of that major. */
const adapters: [oldest: string, Adapter][] = [
  ["3.2.0", vitest3],
  ["4.0.16", vitest4],
  ["5.0.0", vitest5],
];

export function adapterFor(version: string): Adapter {
  const found = adapters.find(([oldest]) => parseInt(oldest) === parseInt(version) && isAtLeast(version, oldest));
  if (found) return found[1];
  throw new WarmStartFailed(`Redbar does not know the internals of Vitest ${version}.`);
}
