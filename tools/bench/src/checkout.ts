import path from "node:path";
import { fileURLToPath } from "node:url";
import { checkoutCatalogue, type Exercise, loadCurriculum } from "@redbar/workshop";

/** The root of the workshop's checkout. */
export const checkout: string = fileURLToPath(new URL("../../../", import.meta.url));

export const redbarBin: string = path.join(checkout, "tools/cli/bin/redbar.js");
export const vitestBin: string = path.join(checkout, "node_modules/vitest/vitest.mjs");
export const strykerBin: string = path.join(checkout, "node_modules/@stryker-mutator/core/bin/stryker.js");

/** Those named, or else all. */
export async function everyExercise(names: readonly string[] = []): Promise<readonly Exercise[]> {
  return (await loadCurriculum(checkoutCatalogue(checkout), names)).exercises;
}
