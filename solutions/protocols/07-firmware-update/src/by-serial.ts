import type { Connect } from "./device.js";

export function bySerial(makers: { alder: Connect; birch: Connect }): Connect {
  return (serial) => (serial.startsWith("B") ? makers.birch(serial) : makers.alder(serial));
}
