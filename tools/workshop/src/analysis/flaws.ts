import { createRequire } from "node:module";
import { exerciseConfig } from "@redbar/eslint-plugin";
import type * as ESLint from "eslint";
import type TypeScript from "typescript";
import { fileOf, ownFiles, type Project } from "./program.js";

const require = createRequire(import.meta.url);
const { Linter } = require("eslint/universal") as Pick<typeof ESLint, "Linter">;
const parser = require("@typescript-eslint/parser") as ESLint.Linter.Parser;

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

/** Runs the rules that the participant's editor runs. Comments can't turn them off here. */
export function flawsOf(project: Project, program: TypeScript.Program, rules: Rules, dirs: string[] = [""]): Flaw[] {
  const linter = new Linter({ cwd: project.root });
  const config: ESLint.Linter.Config[] = [
    {
      files: ["**/*.ts"],
      languageOptions: { parser, parserOptions: { programs: [program], tsconfigRootDir: project.root } },
    },
    ...dirs.flatMap((dir) => exerciseConfig({ dir, ...rules })),
  ];
  const hasRules = (file: string): boolean => Object.keys(rules.design).length > 0 || !file.startsWith("src/");
  return ownFiles(program).flatMap((source) => {
    const file = fileOf(project, source);
    if (!hasRules(file)) return [];
    return linter
      .verify(source.text, config, { filename: source.fileName, allowInlineConfig: false })
      .filter(({ ruleId, fatal }) => ruleId !== null || fatal)
      .map(({ ruleId, message, line, severity }) => ({
        code: ruleId?.replace(/^redbar\//, "") ?? "syntax",
        message,
        file,
        line: line ?? 1,
        blocks: severity === 2,
      }));
  });
}
