import { createRequire } from "node:module";
import path from "node:path";
import { Runner } from "@redbar/mutation";

/** What runs specs for the checks: workers of this process, or a sandbox. */
export type SpecRunner = Pick<Runner, "run" | "close">;

export function packageFolder(name: string): string {
  return path.dirname(createRequire(import.meta.url).resolve(`${name}/package.json`));
}

/** Vitest and the testkit are Redbar's own, and no config of the participant's is read. */
export function startRunner(workers?: number, longLived?: boolean): SpecRunner {
  const folder = packageFolder("@redbar/testkit");
  const testkit = new RegExp(`${folder.replaceAll("\\", "/").replace(/[.*+?^${}()|[\]]/g, "\\$&")}/`);
  return new Runner({ settings: { kind: "plain", libraries: [testkit] }, vitestFrom: folder, workers, longLived });
}
