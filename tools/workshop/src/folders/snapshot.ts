import {
  copyFileSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  readlinkSync,
  rmSync,
  statSync,
  symlinkSync,
} from "node:fs";
import path from "node:path";
import type { Files } from "@redbar/mutation";
import { pick } from "../exercises/files.js";
import { digest, type Digests } from "./digest.js";

/** What a reset replaces in an exercise's folder. Anything else there is left alone. */
export const starterParts: readonly string[] = ["README.md", "src", "spec", "stages"];

export const codeOf = (files: Files): Files => pick(files, (file) => file !== "README.md");

/** Every file and link in those parts, hidden and binary ones too, by its bytes. */
export function snapshotOf(dir: string): Digests {
  const found: Record<string, string> = {};
  const visit = (file: string): void => {
    const absolute = path.join(dir, file);
    const stats = lstatSync(absolute, { throwIfNoEntry: false });
    if (stats?.isDirectory()) for (const name of readdirSync(absolute).sort()) visit(`${file}/${name}`);
    else if (stats?.isSymbolicLink()) found[file] = `link to ${readlinkSync(absolute)}`;
    else if (stats?.isFile()) found[file] = digest(readFileSync(absolute));
  };
  starterParts.forEach(visit);
  return found;
}

export function copyParts(from: string, to: string): void {
  for (const file of Object.keys(snapshotOf(from))) {
    const [source, target] = [path.join(from, file), path.join(to, file)];
    mkdirSync(path.dirname(target), { recursive: true });
    if (!lstatSync(source).isSymbolicLink()) copyFileSync(source, target);
    else {
      const isFolder = statSync(source, { throwIfNoEntry: false })?.isDirectory();
      rmSync(target, { recursive: true, force: true });
      symlinkSync(readlinkSync(source), target, isFolder ? "junction" : "file");
    }
  }
}

/** `src/` and `spec/` themselves stay, since a watcher or a terminal may stand in them. */
export function emptyParts(dir: string): void {
  for (const part of starterParts.map((name) => path.join(dir, name))) {
    const isFolder = lstatSync(part, { throwIfNoEntry: false })?.isDirectory();
    for (const each of isFolder && path.basename(part) !== "stages"
      ? readdirSync(part).map((name) => path.join(part, name))
      : [part])
      rmSync(each, { recursive: true, force: true, maxRetries: 5 });
  }
}
