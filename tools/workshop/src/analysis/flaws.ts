import { createRequire } from "node:module";
import { exerciseConfig, findFlaws, rulesOfExercise } from "@redbar/eslint-plugin";
import type * as ESLint from "eslint";
import type TypeScript from "typescript";
import { isGiven, isSource, sourceOf } from "../exercises/files.js";
import { LastAnswer } from "./last-answer.js";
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

const lastInSource = new LastAnswer<Flaw[]>();

/** Runs the rules that the participant's editor runs. `dirs` each hold a `src/` or a `spec/`, and end in a slash. */
export function flawsOf(project: Project, program: TypeScript.Program, rules: Rules, dirs: readonly string[]): Flaw[] {
  const all = ownFiles(program);
  const source = all.filter((file) => isSource(fileOf(project, file)));
  const rest = all.filter((file) => !source.includes(file));
  // Design rules read `src/` alone, so a save of the spec need not run them again, unless `src/` imports from there.
  const files = source.some(({ text }) => text.includes("../spec/")) ? project.files : sourceOf(project.files);
  const found = [
    ...lastInSource.to([{ ...project, files }, rules, dirs], () => flawsIn(source, project, program, rules, dirs)),
    ...flawsIn(rest, project, program, rules, dirs),
  ];
  return all.flatMap((each) => found.filter(({ file }) => file === fileOf(project, each)));
}

function flawsIn(
  files: readonly TypeScript.SourceFile[],
  project: Project,
  program: TypeScript.Program,
  rules: Rules,
  dirs: readonly string[],
): Flaw[] {
  const { src, spec } = rulesOfExercise(rules);
  return files.flatMap((source) => {
    const file = fileOf(project, source);
    const dir = dirs.find((each) => file.startsWith(each));
    const inner = file.slice(dir?.length);
    if (dir === undefined || isGiven(inner)) return [];
    const chosen = isSource(inner) ? src : spec;
    const options = Object.fromEntries(chosen.map(({ name, options = {} }) => [name, options]));
    return findFlaws(program, source, options).map(({ rule, certainty, ...flaw }) => ({
      ...flaw,
      code: rule,
      file,
      blocks: certainty === "certain" && chosen.some(({ name, blocks }) => name === rule && blocks),
    }));
  });
}

/** What is wrong with an exercise's choice of rules, if anything. With `options`, ESLint checks those too. */
export function mistakeIn(rules: Rules, { options }: { options: boolean }): string | undefined {
  try {
    const config = exerciseConfig({ dir: "", ...rules });
    if (options && Object.values(rules.design).some((each) => each !== true)) {
      const { Linter } = createRequire(import.meta.url)("eslint/universal") as Pick<typeof ESLint, "Linter">;
      for (const file of ["src/index.ts", "spec/index.ts"]) new Linter().verify("", config, file);
    }
    return undefined;
  } catch (error) {
    return (error as Error).message.replace(/\s+/g, " ").trim();
  }
}
