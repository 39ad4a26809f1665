import { createRequire } from "node:module";
import { exerciseConfig, findFlaws, specSmells } from "@redbar/eslint-plugin";
import type * as ESLint from "eslint";
import type TypeScript from "typescript";
import { isGiven, isSource } from "../exercises/files.js";
import { fileOf, ownFiles, type Project } from "./program.js";

export interface Rules {
  design: Record<string, true | Record<string, unknown>>;
  smells: readonly string[];
}

/** What a design rule or a spec smell found. */
export interface Flaw {
  code: string;
  message: string;
  file: string;
  line: number;
  blocks: boolean;
}

const everySmell = Object.fromEntries(specSmells.map((smell) => [smell, true as const]));

/** Runs the rules that the participant's editor runs. `dirs` each hold a `src/` or a `spec/`, and end in a slash. */
export function flawsOf(project: Project, program: TypeScript.Program, rules: Rules, dirs: readonly string[]): Flaw[] {
  return ownFiles(program).flatMap((source) => {
    const file = fileOf(project, source);
    const dir = dirs.find((each) => file.startsWith(each));
    const inner = file.slice(dir?.length);
    if (dir === undefined || isGiven(inner)) return [];
    return findFlaws(program, source, isSource(inner) ? rules.design : everySmell).map(({ rule, ...flaw }) => ({
      ...flaw,
      code: rule,
      file,
      blocks: isSource(inner) || rules.smells.includes(rule),
    }));
  });
}

/** What is wrong with an exercise's choice of rules, if anything. With `options`, ESLint checks those too. */
export function mistakeIn(rules: Rules, { options }: { options: boolean }): string | undefined {
  try {
    const config = exerciseConfig({ dir: "", ...rules });
    if (options && Object.values(rules.design).some((each) => each !== true)) {
      const { Linter } = createRequire(import.meta.url)("eslint/universal") as Pick<typeof ESLint, "Linter">;
      new Linter().verify("", config, "src/index.ts");
    }
    return undefined;
  } catch (error) {
    return (error as Error).message.replace(/\s+/g, " ").trim();
  }
}
