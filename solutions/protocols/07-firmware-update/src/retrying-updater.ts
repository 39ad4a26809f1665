import type { Connect } from "./device.js";
import { firmwareOf } from "./firmware.js";
import type { Outcome, Updater } from "./given/updater.js";

const attempts = 3;

export class RetryingUpdater implements Updater {
  constructor(private readonly connect: Connect) {}

  update(serial: string, image: Uint8Array): Outcome {
    if (image.length === 0) return "empty";
    const device = this.connect(serial);
    for (let attempt = 1; attempt <= attempts; attempt++) if (device.install(firmwareOf(image))) return "updated";
    return "corrupt";
  }
}
