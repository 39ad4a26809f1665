import { connector } from "./connector.js";
import type { Progress } from "./given/progress.js";
import type { Updater } from "./given/updater.js";
import type { AlderSdk } from "./given/vendor/alder.js";
import type { BirchSdk } from "./given/vendor/birch.js";
import { updaterOver } from "./updater.js";
import { watchWith } from "./watch.js";

export function createUpdater(outside: { alder: AlderSdk; birch: BirchSdk; progress: Progress }): Updater {
  return updaterOver(connector(outside.alder, outside.birch), watchWith(outside.progress));
}
