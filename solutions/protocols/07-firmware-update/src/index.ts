import { bySerial } from "./by-serial.js";
import type { Progress } from "./given/progress.js";
import type { Updater } from "./given/updater.js";
import type { AlderSdk } from "./given/vendor/alder.js";
import type { BirchSdk } from "./given/vendor/birch.js";
import { alderDevices } from "./makers/alder-device.js";
import { birchDevices } from "./makers/birch-device.js";
import { reportingTo } from "./reporting-device.js";
import { RetryingUpdater } from "./retrying-updater.js";

export function createUpdater(outside: { alder: AlderSdk; birch: BirchSdk; progress: Progress }): Updater {
  const connect = bySerial({ alder: alderDevices(outside.alder), birch: birchDevices(outside.birch) });
  return new RetryingUpdater(reportingTo(outside.progress, connect));
}
