import type { Firmware } from "./firmware.js";

export interface Device {
  /**
   * Makes one attempt, and says whether it was verified. The device is locked afterwards, whatever happens.
   * @command
   */
  install(firmware: Firmware): boolean;
}

export type Connect = (serial: string) => Device;
