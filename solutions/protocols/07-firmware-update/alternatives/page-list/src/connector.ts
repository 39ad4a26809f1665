import { alderDevice } from "./alder.js";
import { birchDevice } from "./birch.js";
import type { AlderSdk } from "./given/vendor/alder.js";
import type { BirchSdk } from "./given/vendor/birch.js";
import type { Device } from "./updater.js";

export function connector(alder: AlderSdk, birch: BirchSdk): (serial: string) => Device {
  return (serial) => (serial[0] === "B" ? birchDevice(birch, serial) : alderDevice(alder, serial));
}
