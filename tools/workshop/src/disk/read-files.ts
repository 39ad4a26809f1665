import { closeSync, type Dirent, openSync, readdirSync, readFileSync, readSync, realpathSync, statSync } from "node:fs";
import path from "node:path";
import { CannotRun, type Files } from "@redbar/mutation";
import { decodeText } from "./decode-text.js";

/** What editors and file managers leave beside people's work. */
export const litter: RegExp =
  /^[.#]|~$|\.(sw[a-p]|tmp|bak|orig)$|___jb_\w+___$|^(node_modules|Thumbs\.db|desktop\.ini)$/;

/** The texts of the named files and folders of `root`, by path from `root`. Those that don't exist are left out. */
export function readFiles(root: string, names: readonly string[], mostBytes: number = Infinity): Files {
  const files: Record<string, string> = {};
  const read = (file: string, above: readonly string[]): void => {
    const absolute = path.join(root, file);
    unlessMissing(absolute, () => {
      const stats = statSync(absolute);
      if (stats.isFile())
        files[file] = decodeText(stats.size > mostBytes ? startOf(absolute, mostBytes) : readFileSync(absolute));
      if (!stats.isDirectory()) return;
      const real = realpathSync(absolute);
      if (above.includes(real)) return;
      for (const name of readdirSync(absolute).sort())
        if (!litter.test(name)) read(`${file}/${name}`, [...above, real]);
    });
  };
  for (const name of names) read(name, []);
  return files;
}

/** Someone's `src/` and `spec/`. A huge file is cut short, at a size that the checks still refuse. */
export function readWork(dir: string): Files {
  return readFiles(dir, ["src", "spec"], 2 ** 20);
}

function startOf(file: string, bytes: number): Buffer {
  const [start, descriptor] = [Buffer.alloc(bytes), openSync(file, "r")];
  try {
    return start.subarray(0, readSync(descriptor, start));
  } finally {
    closeSync(descriptor);
  }
}

export function readText(file: string): string | undefined {
  return unlessMissing(file, () => decodeText(readFileSync(file)));
}

export function foldersIn(folder: string): string[] {
  const entries: Dirent[] = unlessMissing(folder, () => readdirSync(folder, { withFileTypes: true })) ?? [];
  return entries
    .filter((entry) => entry.isDirectory() && !litter.test(entry.name))
    .map(({ name }) => name)
    .sort();
}

/** An editor that saves by renaming can take a file away between any two steps. */
function unlessMissing<T>(file: string, read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === "ENOENT" || code === "ENOTDIR" || code === "ELOOP") return undefined;
    if (error instanceof CannotRun) throw error;
    throw new CannotRun(`${file} can't be read (${code}). Check its permissions, and that no other program locks it.`);
  }
}
