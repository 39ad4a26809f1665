import { existsSync, realpathSync } from "node:fs";
import path from "node:path";
import { packageFolder } from "../checks/spec-runner.js";

/**
 * All that a spec needs from the disk: Redbar's built code, and the libraries that resolve from it or from `folders`.
 * In a checkout that leaves out `solutions/`, but for its links to libraries.
 */
export function librariesFor(folders: readonly string[]): string[] {
  const ours = ["@redbar/workshop", "@redbar/mutation", "@redbar/testkit"].map(packageFolder);
  const wanted = [
    ...ours.map((folder) => path.join(folder, "dist")),
    ...[...ours, ...folders].flatMap((folder) => [path.join(folder, "package.json"), ...modulesAbove(folder)]),
  ];
  const found = wanted.filter(existsSync).flatMap((each) => [each, realpathSync(each)]);
  return [...new Set(found)].filter((each) => !found.some((other) => isInside(each, other))).sort();
}

export function isInside(file: string, folder: string): boolean {
  return file.startsWith(folder.endsWith(path.sep) ? folder : folder + path.sep);
}

function modulesAbove(folder: string): string[] {
  const parent = path.dirname(folder);
  return [path.join(folder, "node_modules"), ...(parent === folder ? [] : modulesAbove(parent))];
}
