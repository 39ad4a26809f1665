import { existsSync } from "node:fs";
import path from "node:path";
import { readText } from "../disk/read-files.js";
import { inventoryFile } from "../folders/inventory.js";
import { isRecord, objectIn } from "../folders/json.js";
import { curriculumFolder } from "../folders/packed-curriculum.js";

/** A project that has Redbar as a package, and is no participant folder: an instructor may keep exercises in it. */
export function dependsOnRedbar(dir: string): boolean {
  if ([inventoryFile, curriculumFolder].some((mark) => existsSync(path.join(dir, mark)))) return false;
  const { dependencies, devDependencies } = objectIn(readText(path.join(dir, "package.json")) ?? "") ?? {};
  return [dependencies, devDependencies].some((each) => isRecord(each) && ("@redbar/cli" in each || "redbar" in each));
}

/** The nearest such project, whether or not it has an exercise yet. */
export function projectAround(dir: string): string | undefined {
  if (dependsOnRedbar(dir)) return dir;
  return path.dirname(dir) === dir ? undefined : projectAround(path.dirname(dir));
}
