import type { Connect, Device } from "../device.js";
import type { Firmware } from "../firmware.js";
import type { AlderPort, AlderSdk } from "../given/vendor/alder.js";

export function alderDevices(sdk: AlderSdk): Connect {
  return (serial) => new AlderDevice(sdk.connect(serial));
}

class AlderDevice implements Device {
  constructor(private readonly port: AlderPort) {}

  install(firmware: Firmware): boolean {
    this.port.unlock();
    try {
      this.port.erase();
      firmware.eachPage(this.port.pageSize, ({ address, bytes }) => {
        this.port.seek(address);
        this.port.write(bytes);
      });
      return this.port.verify(firmware.image);
    } finally {
      this.port.lock();
    }
  }
}
