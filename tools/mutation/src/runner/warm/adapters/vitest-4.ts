import type * as RunnerPackage from "@vitest/runner";
import type * as VitestPackage from "vitest";
import type * as WorkerPackage from "vitest/worker";
import { importFromVitest } from "../../vitest/installation.js";
import type { Adapter, LoadedVitest, RunnerClass } from "./adapter.js";
import { bootModuleRunner, environmentsHost } from "./module-runner.js";

export const vitest4: Adapter = {
  inHost: (started) => environmentsHost(started, Reflect.get(started.vitest, "_fsCache")),

  async inWorker(manifest) {
    const [vitest, worker, { startTests, getCurrentSuite }, { getSerializers }] = await Promise.all([
      importFromVitest<typeof VitestPackage>(manifest, "vitest"),
      importFromVitest<typeof WorkerPackage>(manifest, "vitest/worker"),
      importFromVitest<typeof RunnerPackage>(manifest, "@vitest/runner"),
      importFromVitest<Pick<LoadedVitest, "getSerializers">>(manifest, "@vitest/snapshot"),
    ]);
    // Vitest 4.0 keeps its runner in an entry point of its own.
    const TestRunner =
      (vitest.TestRunner as unknown as RunnerClass | undefined) ??
      (await importFromVitest<{ VitestTestRunner: RunnerClass }>(manifest, "vitest/runners")).VitestTestRunner;
    const boot: LoadedVitest["boot"] = (...args) => bootModuleRunner(worker, TestRunner, ...args);
    return { vitest, startTests, getCurrentSuite, getSerializers, boot };
  },
};
