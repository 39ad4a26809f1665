import type { Progress } from "./given/progress.js";
import type { Updater } from "./given/updater.js";
import type { AlderSdk } from "./given/vendor/alder.js";
import type { BirchSdk } from "./given/vendor/birch.js";

export function createUpdater(outside: { alder: AlderSdk; birch: BirchSdk; progress: Progress }): Updater {
  return {
    update(serial, image) {
      if (image.length === 0) return "empty";
      let highest = 0;
      const advance = (written: number): void => {
        const percent = Math.floor((Math.min(written, image.length) * 100) / image.length);
        if (percent > highest) outside.progress.report(serial, percent);
        highest = Math.max(highest, percent);
      };
      for (let attempt = 1; attempt <= 3; attempt++) {
        if (serial.startsWith("B")) {
          const link = outside.birch.connect(serial);
          link.beginSession();
          try {
            for (let sector = 0; sector * link.sectorBytes < image.length; sector++) {
              link.wipe(sector);
              link.program(sector, image.subarray(sector * link.sectorBytes, (sector + 1) * link.sectorBytes));
              advance((sector + 1) * link.sectorBytes);
            }
          } finally {
            link.endSession();
          }
          if (link.compare(image) === 0) return "updated";
          continue;
        }
        const port = outside.alder.connect(serial);
        port.unlock();
        try {
          port.erase();
          for (let address = 0; address < image.length; address += port.pageSize) {
            port.seek(address);
            port.write(image.subarray(address, address + port.pageSize));
            advance(address + port.pageSize);
          }
          if (port.verify(image)) return "updated";
        } finally {
          port.lock();
        }
      }
      return "corrupt";
    },
  };
}
