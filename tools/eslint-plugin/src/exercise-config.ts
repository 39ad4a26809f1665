import type { Linter } from "eslint";
import { designRules, plugin, specSmells } from "./plugin.js";

export interface ExerciseRules {
  /** The exercise's folder, relative to the ESLint configuration; "" for that folder itself. */
  dir: string;
  /** Design rules that block, by name: `true`, or the rule's options. */
  design?: Record<string, true | Record<string, unknown>>;
  /** Spec smells that block. Every other smell is a warning. */
  smells?: readonly string[];
}

const FOUND_BY_RUNNING = ["blinking", "specified-more-than-once"];

/** Flat config blocks for one exercise. The caller supplies the parser. */
export function exerciseConfig({ dir, design = {}, smells = [] }: ExerciseRules): Linter.Config[] {
  refuseUnknown("design rule", Object.keys(design), designRules);
  refuseUnknown("spec smell", smells, [...specSmells, ...FOUND_BY_RUNNING]);
  const folder = globFor(dir);
  return [
    {
      name: `redbar/design/${dir}`,
      files: [`${folder}src/**/*.ts`],
      ignores: [`${folder}src/given/**`],
      plugins: { redbar: plugin },
      rules: Object.fromEntries(
        Object.entries(design).map(([name, options]) => [
          `redbar/${name}`,
          options === true ? "error" : ["error", options],
        ]),
      ),
    },
    {
      name: `redbar/smells/${dir}`,
      files: [`${folder}spec/**/*.ts`],
      plugins: { redbar: plugin },
      rules: Object.fromEntries(specSmells.map((name) => [`redbar/${name}`, smells.includes(name) ? "error" : "warn"])),
    },
  ];
}

function refuseUnknown(what: string, asked: readonly string[], known: string[]): void {
  const unknown = asked.find((name) => !known.includes(name));
  if (unknown !== undefined)
    throw new Error(`There is no ${what} named "${unknown}". Choose from: ${known.join(", ")}.`);
}

function globFor(dir: string): string {
  return dir
    .split(/[\\/]/)
    .filter((part) => part !== "" && part !== ".")
    .map((part) => `${part.replace(/[*?[\]{}()!#+@|]/g, "\\$&")}/`)
    .join("");
}
