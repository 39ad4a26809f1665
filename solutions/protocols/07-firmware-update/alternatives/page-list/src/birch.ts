import type { BirchSdk } from "./given/vendor/birch.js";
import type { Device } from "./updater.js";

export function birchDevice(sdk: BirchSdk, serial: string): Device {
  return {
    pageSize: sdk.connect(serial).sectorBytes,
    flash(image, pages) {
      const link = sdk.connect(serial);
      link.beginSession();
      try {
        for (const [number, page] of pages) {
          link.wipe(number);
          link.program(number, page);
        }
      } finally {
        link.endSession();
      }
      return !link.compare(image);
    },
  };
}
