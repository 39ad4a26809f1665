import type { Linter } from "eslint";
import { demands } from "./demands/index.js";
import { designRules, plugin, specSmells } from "./plugin.js";
import { worthless } from "./smells/index.js";

type Options = Record<string, unknown>;

export interface ExerciseRules {
  /** The exercise's folder, relative to the ESLint configuration; "" for that folder itself. */
  dir: string;
  /** Design rules and demands on the spec, which block, by name: `true`, or the rule's options. Also a smell's options. */
  design?: Record<string, true | Options>;
  /** Spec smells that block, besides those that block everywhere. Every other smell is a warning. */
  smells?: readonly string[];
}

export interface ChosenRule {
  name: string;
  options?: Options;
  /** Whether a flaw of which it is certain fails the exercise. */
  blocks: boolean;
}

const FOUND_BY_RUNNING = ["blinking", "specified-more-than-once", "eager-test"];

/** Where it is not the lesson, a loose argument may be one that the brief leaves open. If not, a fault shows it. */
const AS_ADVICE: Record<string, Options> = { "no-loose-matcher": { allowInCalls: true } };

/** The rules for an exercise's `src/` and for its `spec/`. */
export function rulesOfExercise({
  design = {},
  smells = [],
}: Omit<ExerciseRules, "dir">): Record<"src" | "spec", ChosenRule[]> {
  refuseUnknown(
    "design rule",
    Object.keys(design).filter((name) => !specSmells.includes(name)),
    [...designRules, ...Object.keys(demands)],
  );
  refuseUnknown("spec smell", smells, [...specSmells, ...FOUND_BY_RUNNING]);
  const chosen = (name: string, blocks: boolean): ChosenRule => {
    const options = design[name] ?? (blocks ? undefined : AS_ADVICE[name]);
    return { name, blocks, ...(typeof options === "object" && { options }) };
  };
  const named = (among: string[]): ChosenRule[] =>
    Object.keys(design).flatMap((name) => (among.includes(name) ? chosen(name, true) : []));
  return {
    src: named(designRules),
    spec: [
      ...specSmells.map((name) => chosen(name, worthless.includes(name) || smells.includes(name))),
      ...named(Object.keys(demands)),
    ],
  };
}

/** Flat config blocks for one exercise. The caller supplies the parser. */
export function exerciseConfig({ dir, ...exercise }: ExerciseRules): Linter.Config[] {
  const { src, spec } = rulesOfExercise(exercise);
  const folder = globFor(dir);
  return [
    {
      name: `redbar/design/${dir}`,
      files: [`${folder}src/**/*.ts`],
      ignores: [`${folder}src/given/**`],
      plugins: { redbar: plugin },
      rules: settingsFor(src),
    },
    {
      name: `redbar/smells/${dir}`,
      files: [`${folder}spec/**/*.ts`],
      plugins: { redbar: plugin },
      rules: settingsFor(spec),
    },
  ];
}

function settingsFor(rules: ChosenRule[]): Linter.RulesRecord {
  return Object.fromEntries(
    rules.map(({ name, options, blocks }) => {
      const severity = blocks ? "error" : "warn";
      return [`redbar/${name}`, options ? [severity, options] : severity];
    }),
  );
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
