import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { sampleOpenExercise } from "../../src/authoring/sample-open-exercise.js";
import { checkoutCatalogue } from "../../src/index.js";

/**
 * A checkout that holds the sample open exercise, while `work` runs. A change is the new text of a file among its
 * answers, a `[find, replace]` pair, or null to delete it. Paths that start with `starter/` are the starter's.
 */
export async function inCheckout(changes, work) {
  const root = mkdtempSync(path.join(tmpdir(), "redbar stages "));
  const { starter, solution } = sampleOpenExercise("Cards");
  const files = {
    ...Object.fromEntries(Object.entries(starter).map(([file, text]) => [`starter/${file}`, text])),
    ...solution,
  };
  for (const [file, change] of Object.entries(changes))
    files[file] = Array.isArray(change) ? files[file].replace(...change) : change;
  const write = (file, text) => {
    mkdirSync(path.dirname(path.join(root, file)), { recursive: true });
    writeFileSync(path.join(root, file), text.replaceAll("TODO:", ""));
  };
  for (const [file, text] of Object.entries(files))
    if (text !== null)
      write(
        file.startsWith("starter/")
          ? file.replace("starter", "packages/doors/01-cards")
          : `solutions/doors/01-cards/${file}`,
        text,
      );
  write("packages/doors/README.md", "# Doors");
  try {
    return await work(root);
  } finally {
    rmSync(root, { recursive: true });
  }
}

export function cardReader(changes = {}) {
  return inCheckout(changes, (root) => {
    const catalogue = checkoutCatalogue(root);
    return catalogue.load(catalogue.entries[0]);
  });
}
