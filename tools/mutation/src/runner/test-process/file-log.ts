import fs from "node:fs";
import path from "node:path";

// Taken before any spec runs, since one may replace them.
const { lstatSync, openSync, writeSync } = fs;
const { stringify } = JSON;

/** One line of the log. `prefix` is what `mkdtemp` was given. */
export interface FileChange {
  kind: "made" | "changed" | "prefix";
  path: string;
}

/** Writes down each path in the project that a run is about to change. It holds even if the run is killed. */
export class FileLog {
  readonly #descriptor: number;
  readonly #written = new Set<string>();

  constructor(
    file: string,
    private readonly root: string,
  ) {
    this.#descriptor = openSync(file, "a");
  }

  add(target: string, isPrefix = false): void {
    const file = isPrefix ? path.resolve(`${target}X`) : path.resolve(target);
    const inside = path.relative(this.root, file);
    const parts = inside.split(path.sep);
    if (!target || !inside || path.isAbsolute(inside) || parts[0] === ".." || parts.includes("node_modules")) return;
    const isMissing = (each: string): boolean => !lstatSync(each, { throwIfNoEntry: false });
    if (isPrefix) return this.#write({ kind: "prefix", path: file.slice(0, -1) });
    this.#write({ kind: isMissing(file) ? "made" : "changed", path: file });
    if (isMissing(path.dirname(file))) this.add(path.dirname(file));
  }

  #write(change: FileChange): void {
    const line = `${stringify(change)}\n`;
    if (!this.#written.has(line)) writeSync(this.#descriptor, line);
    this.#written.add(line);
  }
}
