import { existsSync } from "node:fs";
import path from "node:path";
import type { Workplace } from "@redbar/workshop";
import { dependsOnRedbar } from "@redbar/workshop/distribution";
import type { Diagnosis } from "./diagnosis.js";

const forEditors = ["typescript", "eslint", "vitest", "@redbar/workshop"];

/** Whether an editor, looking up from each topic's folder, finds all that the exercises and its own tools import. */
export function install({ kind, root, catalogue }: Workplace): Diagnosis {
  if (kind === "none") return { health: "well", found: "Redbar itself is installed" };
  const missing = catalogue.topics.flatMap(({ name, dependencies }) =>
    [...forEditors, ...Object.keys(dependencies)].filter(
      (library) => !isFound(library, path.join(root, "packages", name)),
    ),
  );
  if (missing.length === 0) return { health: "well", found: "every library is there" };
  return {
    health: "broken",
    found: `Not installed: ${[...new Set(missing)].join(", ")}.`,
    remedy: `Run \`${kind === "checkout" && !dependsOnRedbar(root) ? "npx -y pnpm@12 install" : "npm install"}\` in ${root}`,
  };
}

function isFound(library: string, from: string): boolean {
  if (existsSync(path.join(from, "node_modules", library, "package.json"))) return true;
  return path.dirname(from) !== from && isFound(library, path.dirname(from));
}
