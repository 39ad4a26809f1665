import { SimulatedAlder } from "../src/given/vendor/alder.js";
import { SimulatedBirch } from "../src/given/vendor/birch.js";
import type * as Edge from "../src/index.js";

export function openBench({ createUpdater }: typeof Edge, pageSize = 2) {
  const alder = new SimulatedAlder(pageSize);
  const birch = new SimulatedBirch(pageSize);
  const reports: string[] = [];
  const report = (serial: string, percent: number): void => {
    reports.push(`${serial} ${percent}% after ${(serial.startsWith("B") ? birch : alder).calls.at(-1)}`);
  };
  const outside = { alder, birch, progress: { report } };
  return { updater: createUpdater(outside), alder, birch, reports };
}
