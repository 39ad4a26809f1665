import { createRequire } from "node:module";
import type { ESLint, Linter, Rule } from "eslint";
import { design } from "./design/index.js";
import { smells } from "./smells/index.js";

export interface Plugin extends ESLint.Plugin {
  meta: { name: string; version: string; namespace: string };
  rules: Record<string, Rule.RuleModule>;
  configs: { recommended: Linter.Config };
}

export const designRules: string[] = Object.keys(design);
export const specSmells: string[] = Object.keys(smells);

const { name, version } = createRequire(import.meta.url)("../package.json") as { name: string; version: string };

const recommended: Linter.Config = {
  name: "redbar/recommended",
  files: ["**/*.{spec,test}.{ts,mts,cts,tsx,js,mjs,cjs,jsx}"],
  rules: Object.fromEntries(specSmells.map((smell) => [`redbar/${smell}`, "warn"])),
};

export const plugin: Plugin = {
  meta: { name, version, namespace: "redbar" },
  rules: { ...design, ...smells },
  configs: { recommended },
};

recommended.plugins = { redbar: plugin };
