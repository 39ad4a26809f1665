import { readFiles } from "../disk/read-files.js";
import type { Problem } from "../exercises/problem.js";

/** What `redbar new` left for the author to write. */
export function unwrittenIn(root: string, files: readonly string[]): Problem[] {
  return Object.entries(readFiles(root, files)).flatMap(([file, text]) =>
    text
      .split("\n")
      .flatMap((line, index) =>
        line.includes("TODO:") ? [{ file, line: index + 1, message: "A TODO is left. Write that part." }] : [],
      ),
  );
}
