import { readdirSync, readFileSync, realpathSync, statSync } from "node:fs";
import path from "node:path";
import type { Files } from "@redbar/mutation";
import { decodeText } from "../disk/decode-text.js";
import { litter } from "../disk/read-files.js";
import { type Entry, nameOfFolder } from "../exercises/catalogue.js";
import { isInside } from "../sandbox/libraries.js";
import { inUnits, limits, Ungradable } from "../sandbox/limits.js";

/** What someone handed in. Nothing outside it is read, and nothing in it but `src/` and `spec/`. */
export class SubmissionFolder {
  /** Links that lead out of it, by path from the submission, as they are met. */
  readonly linksOut: Set<string> = new Set();
  readonly #boundary: string;

  /** With `soleExercise`, a folder that is nothing but a `src/` and a `spec/` is taken for that exercise. */
  constructor(
    dir: string,
    private readonly soleExercise?: string,
  ) {
    this.#boundary = realpathSync(dir);
  }

  /** By name, since numbers change when exercises are added. */
  dirOf({ name, topic, path: usual }: Entry): string | undefined {
    const root = this.#root();
    if (!root) return name === this.soleExercise && this.#folder(this.#boundary, "src") ? this.#boundary : undefined;
    const topicDir = this.#folder(root, "packages", topic);
    if (!topicDir) return undefined;
    const renumbered = namesIn(topicDir).filter((each) => nameOfFolder(each) === name);
    return [path.posix.basename(usual), ...renumbered].map((each) => this.#folder(topicDir, each)).find(Boolean);
  }

  /** Throws an `Ungradable` for files that are too many, too large or unreadable. */
  read(entry: Entry): Files | undefined {
    const dir = this.dirOf(entry);
    if (!dir) return undefined;
    const files: Record<string, string> = {};
    let [count, bytes] = [0, 0];
    const read = (file: string, above: readonly string[]): void => {
      const real = this.#within(path.join(dir, file));
      if (!real || above.includes(real)) return;
      if (++count > limits.files) throw new Ungradable(`has more than ${limits.files} files in src/ and spec/`);
      const stats = statSync(real);
      if (stats.isDirectory())
        for (const name of readdirSync(real).sort()) if (!litter.test(name)) read(`${file}/${name}`, [...above, real]);
      // A pipe or a device would keep a reader waiting for ever.
      if (!stats.isFile()) return;
      if (stats.size > limits.fileBytes)
        throw new Ungradable(`has a file of over ${inUnits(limits.fileBytes)}, ${file}`);
      if ((bytes += stats.size) > limits.exerciseBytes)
        throw new Ungradable(`has more than ${inUnits(limits.exerciseBytes)} in src/ and spec/`);
      files[file] = decodeText(readFileSync(real));
    };
    try {
      for (const part of ["src", "spec"]) read(part, []);
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      throw code ? new Ungradable(`has a file that can't be read (${code})`) : error;
    }
    return files;
  }

  /** An unpacked archive adds a folder or two around it, and a copy of the checkout keeps the work in `work/`. */
  #root(dir = this.#boundary, depth = 0): string | undefined {
    const root = [this.#folder(dir, "work"), dir].find((each) => each && this.#folder(each, "packages"));
    if (root || depth === 2) return root;
    const [only, ...others] = namesIn(dir).flatMap((name) => this.#folder(dir, name) ?? []);
    return only && others.length === 0 ? this.#root(only, depth + 1) : undefined;
  }

  #folder(...parts: string[]): string | undefined {
    const real = this.#within(path.join(...parts));
    return real && statSync(real).isDirectory() ? real : undefined;
  }

  #within(file: string): string | undefined {
    try {
      const real = realpathSync(file);
      if (isInside(real, this.#boundary)) return real;
      if (real !== this.#boundary) this.linksOut.add(path.relative(this.#boundary, file).replaceAll(path.sep, "/"));
    } catch {
      // It does not exist, or is a link to nothing.
    }
    return undefined;
  }
}

export function namesIn(dir: string): string[] {
  try {
    return readdirSync(dir)
      .filter((name) => !litter.test(name) && name !== "__MACOSX")
      .sort();
  } catch {
    return [];
  }
}
