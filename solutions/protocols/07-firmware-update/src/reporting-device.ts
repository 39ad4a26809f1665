import type { Connect, Device } from "./device.js";
import type { Firmware } from "./firmware.js";
import type { Progress } from "./given/progress.js";

export function reportingTo(progress: Progress, connect: Connect): Connect {
  return (serial) => new ReportingDevice(connect(serial), (percent) => progress.report(serial, percent));
}

/** It lives for one update, and so remembers what earlier attempts have reported. */
class ReportingDevice implements Device {
  private highest = 0;

  constructor(
    private readonly device: Device,
    private readonly report: (percent: number) => void,
  ) {}

  install(firmware: Firmware): boolean {
    const { image } = firmware;
    return this.device.install({
      image,
      eachPage: (pageSize, write) =>
        firmware.eachPage(pageSize, (page) => {
          write(page);
          this.advanceTo(Math.floor(((page.address + page.bytes.length) * 100) / image.length));
        }),
    });
  }

  private advanceTo(percent: number): void {
    if (percent <= this.highest) return;
    this.highest = percent;
    this.report(percent);
  }
}
