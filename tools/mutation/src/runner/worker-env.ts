import { randomInt } from "node:crypto";
import type { Settings } from "./vitest/start-vitest.js";

/** The variables that every process of one runner gets beside those of this one. */
export function workerEnv({ kind }: Settings): NodeJS.ProcessEnv {
  const asInVitest = { TEST: "true", VITEST: "true", VITEST_MODE: "RUN", NODE_ENV: process.env.NODE_ENV || "test" };
  // One seed for all workers, so that a test which draws values reaches the same code in each.
  if (kind === "project")
    return { ...asInVitest, REDBAR_SEED: process.env.REDBAR_SEED || String(randomInt(1, 2 ** 30)) };
  const sameEverywhere = { NO_COLOR: "1", FORCE_COLOR: undefined, TZ: "UTC", LC_ALL: "en_US.UTF-8" };
  // Node takes a tenth of a second to read extra certificates, which a self-contained version has no use for.
  return { ...asInVitest, ...sameEverywhere, NODE_EXTRA_CA_CERTS: undefined };
}
