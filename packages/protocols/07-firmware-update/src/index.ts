import type { Updater } from "./given/updater.js";
import type { AlderSdk } from "./given/vendor/alder.js";

export function createUpdater(_outside: { alder: AlderSdk }): Updater {
  throw new Error("Not implemented");
}
