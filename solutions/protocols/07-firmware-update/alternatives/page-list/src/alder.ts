import type { AlderSdk } from "./given/vendor/alder.js";
import type { Device } from "./updater.js";

export function alderDevice(sdk: AlderSdk, serial: string): Device {
  const port = sdk.connect(serial);
  return {
    pageSize: port.pageSize,
    flash(image, pages) {
      port.unlock();
      try {
        port.erase();
        for (const [number, page] of pages) {
          port.seek(number * port.pageSize);
          port.write(page);
        }
        return port.verify(image);
      } finally {
        port.lock();
      }
    },
  };
}
