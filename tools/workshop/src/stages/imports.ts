import path from "node:path";
import type { Files } from "@redbar/mutation";

const relativeImport = /\b(?:from|import)\s*\(?\s*["'](\.\.?\/[^"'\n]*)["']/g;

/** The files that these reach by relative imports, and themselves. Those that are missing are named too. */
export function reachedFrom(files: Files, starts: readonly string[]): Set<string> {
  const reached = new Set(starts);
  for (const file of reached)
    for (const [, specifier = ""] of (files[file] ?? "").matchAll(relativeImport)) {
      const base = path.posix.join(path.posix.dirname(file), specifier).replace(/\.[jt]s$/, "");
      reached.add([base, `${base}/index.ts`].find((each) => each in files) ?? `${base}.ts`);
    }
  return reached;
}
