import { readdirSync, readFileSync, realpathSync, statSync } from "node:fs";
import path from "node:path";
import { isInside } from "../sandbox/libraries.js";
import { limits, Ungradable } from "../sandbox/limits.js";
import { isIgnored, linkNote, type Listing, type StoredFile } from "./listing.js";

/** The files in and below a submission's folder. Links are followed only as far as they stay inside it. */
export function listFolder(dir: string): Listing & { linksOut: string[] } {
  const boundary = realpathSync(dir);
  const [files, linksOut]: [StoredFile[], string[]] = [[], []];
  let count = 0;
  const visit = (folder: string, prefix: string, above: readonly string[]): void => {
    for (const name of namesIn(folder)) {
      const file = prefix + name;
      const real = realPathOf(path.join(folder, name));
      if (!real || above.includes(real)) continue;
      if (++count > limits.submissionFiles) throw tooManyFiles();
      const stats = isInside(real, boundary) ? statSync(real) : undefined;
      if (!stats) linksOut.push(file);
      else if (stats.isDirectory()) visit(real, `${file}/`, [...above, real]);
      // A pipe or a device would keep a reader waiting for ever.
      else if (stats.isFile()) files.push(storedFile(file, real, stats.size));
    }
  };
  orUngradable(() => visit(boundary, "", [boundary]));
  return { files, linksOut, notes: linksOut.map(linkNote) };
}

export function storedFile(file: string, onDisk: string, size: number): StoredFile {
  return { path: file, size, read: () => orUngradable(() => readFileSync(onDisk)) };
}

export function tooManyFiles(): Ungradable {
  return new Ungradable(`holds more than ${limits.submissionFiles.toLocaleString("en")} files`);
}

export function namesIn(dir: string): string[] {
  return readdirSync(dir)
    .filter((name) => !isIgnored(name))
    .sort();
}

export function isFolder(dir: string): boolean {
  const real = realPathOf(dir);
  return real !== undefined && statSync(real).isDirectory();
}

function realPathOf(file: string): string | undefined {
  try {
    return realpathSync(file);
  } catch {
    // It does not exist, or is a link to nothing.
    return undefined;
  }
}

function orUngradable<T>(read: () => T): T {
  try {
    return read();
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    throw code ? new Ungradable(`has a file that can't be read (${code})`) : error;
  }
}
