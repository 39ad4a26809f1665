import { mock } from "@redbar/testkit";
import type { Barrier, Display, Terminal } from "../src/given/devices.js";

export function mockDevices() {
  return { terminal: mock<Terminal>("terminal"), barrier: mock<Barrier>("barrier"), display: mock<Display>("display") };
}
