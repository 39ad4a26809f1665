import { realpathSync } from "node:fs";
import path from "node:path";
import { readText } from "../disk/read-files.js";
import { writeAtomically } from "../disk/write-file.js";
import { StoredFormat } from "./stored-format.js";

const format = new StoredFormat<{ cli: string }>("origin", 1, ({ cli }) => typeof cli === "string");
const fileIn = (root: string): string => path.join(root, ".redbar", "origin.json");

/** Notes which `@redbar/cli` wrote the folder, so that the folder's own can ask it for an update. */
export function rememberOrigin(root: string, cli: string): void {
  writeAtomically(fileIn(root), format.print({ cli: realpathSync(cli) }));
}

export function originOf(root: string): string | undefined {
  return format.parse(readText(fileIn(root)) ?? "", fileIn(root))?.cli;
}
