import { SimulatedAlder } from "../src/given/vendor/alder.js";
import type * as Edge from "../src/index.js";

export function openBench({ createUpdater }: typeof Edge, pageSize = 2) {
  const alder = new SimulatedAlder(pageSize);
  return { updater: createUpdater({ alder }), alder };
}
