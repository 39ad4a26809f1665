import { mock } from "@redbar/testkit";
import type { Progress } from "../src/given/progress.js";
import { SimulatedAlder } from "../src/given/vendor/alder.js";
import { SimulatedBirch } from "../src/given/vendor/birch.js";
import { createUpdater } from "../src/index.js";

/** Pages have two bytes. */
export function anUpdater() {
  const outside = {
    alder: new SimulatedAlder(2),
    birch: new SimulatedBirch(2),
    progress: mock<Progress>("progress"),
  };
  return { updater: createUpdater(outside), ...outside };
}
