import { readdirSync } from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import type * as VitestPackage from "vitest";
import type * as WorkerPackage from "vitest/worker";
import { importFromVitest } from "../../vitest/installation.js";
import { WarmStartFailed } from "../start-check.js";
import type { Adapter, LoadedVitest, RunnerClass } from "./adapter.js";
import { bootModuleRunner, environmentsHost } from "./module-runner.js";

export const vitest5: Adapter = {
  inHost(started) {
    // Vitest 5.1 has moved it.
    const { _fsCache, cache } = started.vitest as unknown as { _fsCache?: object; cache: { _modules?: object } };
    return environmentsHost(started, _fsCache ?? cache._modules);
  },

  async inWorker(manifest) {
    const [vitest, worker, startTests, getSerializers] = await Promise.all([
      importFromVitest<typeof VitestPackage>(manifest, "vitest"),
      importFromVitest<typeof WorkerPackage>(manifest, "vitest/worker"),
      fromChunk(manifest, "run", "startTests"),
      fromChunk(manifest, "plugins", "getSerializers"),
    ]);
    const { TestRunner } = vitest;
    const boot: LoadedVitest["boot"] = (...args) =>
      bootModuleRunner(worker, TestRunner as unknown as RunnerClass, ...args);
    return { vitest, startTests, getCurrentSuite: TestRunner.getCurrentSuite, getSerializers, boot };
  },
};

/** Vitest 5 bundles the packages that used to export these. Its chunks shorten each export's name, but not the function's. */
async function fromChunk<Name extends keyof LoadedVitest>(
  manifest: string,
  chunk: string,
  name: Name,
): Promise<LoadedVitest[Name]> {
  const folder = path.join(manifest, "../dist/chunks");
  for (const file of readdirSync(folder).filter((each) => each.startsWith(`${chunk}.`) && each.endsWith(".js"))) {
    const exports = Object.values((await import(pathToFileURL(path.join(folder, file)).href)) as object);
    const found = exports.find((each) => typeof each === "function" && each.name === name);
    if (found) return found as LoadedVitest[Name];
  }
  throw new WarmStartFailed(`this Vitest has no ${name}.`);
}
