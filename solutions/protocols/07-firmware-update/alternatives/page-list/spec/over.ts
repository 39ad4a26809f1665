import { type Device, updaterOver } from "../src/updater.js";

export const over = (connect: (serial: string) => Device) => updaterOver(connect, () => (pages) => pages.entries());
