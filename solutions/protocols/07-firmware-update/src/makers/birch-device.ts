import type { Connect, Device } from "../device.js";
import type { Firmware } from "../firmware.js";
import type { BirchLink, BirchSdk } from "../given/vendor/birch.js";

export function birchDevices(sdk: BirchSdk): Connect {
  return (serial) => new BirchDevice(sdk.connect(serial));
}

class BirchDevice implements Device {
  constructor(private readonly link: BirchLink) {}

  install(firmware: Firmware): boolean {
    this.link.beginSession();
    try {
      firmware.eachPage(this.link.sectorBytes, ({ address, bytes }) => {
        const sector = address / this.link.sectorBytes;
        this.link.wipe(sector);
        this.link.program(sector, bytes);
      });
    } finally {
      this.link.endSession();
    }
    return this.link.compare(firmware.image) === 0;
  }
}
