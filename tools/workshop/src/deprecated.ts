// What release 0.1 offered, for programs that were written against it.
import path from "node:path";
import type { Files } from "@redbar/mutation";
import { decodeText } from "./disk/decode-text.js";
import type { Entry } from "./exercises/catalogue.js";
import { listFolder } from "./submissions/list-folder.js";

/** @deprecated It reads only folders that are laid out as `init` makes them. Use `Course.load`. */
export interface SubmissionFolder {
  linksOut: Set<string>;
  dirOf(entry: Entry): string | undefined;
  read(entry: Entry): Files | undefined;
}

/** With `soleExercise`, a folder that is nothing but a `src/` and a `spec/` is taken for that exercise. */
export function openSubmissionFolder(dir: string, soleExercise?: string): SubmissionFolder {
  const { files, linksOut } = listFolder(dir);
  const prefixOf = ({ topic, name }: Entry): string | undefined => {
    const usual = new RegExp(`^(?:[^/]+/){0,3}packages/${topic}/(?:\\d+-)?${name}/`);
    const prefixes = files.flatMap((file) => usual.exec(file.path)?.[0] ?? []);
    const isBare = name === soleExercise && files.some((file) => file.path.startsWith("src/"));
    return prefixes.find((each) => each.includes("work/packages/")) ?? prefixes[0] ?? (isBare ? "" : undefined);
  };
  return {
    linksOut: new Set(linksOut),
    dirOf(entry) {
      const prefix = prefixOf(entry);
      return prefix === undefined ? undefined : path.resolve(dir, prefix);
    },
    read(entry) {
      const prefix = prefixOf(entry);
      if (prefix === undefined) return undefined;
      const own = files.filter((file) => ["src/", "spec/"].some((part) => file.path.startsWith(prefix + part)));
      return Object.fromEntries(
        own.map((file) => [file.path.slice(prefix.length), decodeText(Buffer.from(file.read()))]),
      );
    },
  };
}
