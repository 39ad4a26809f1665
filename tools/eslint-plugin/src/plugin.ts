import { createRequire } from "node:module";
import type { ESLint, Linter, Rule } from "eslint";
import { demands } from "./demands/index.js";
import { design } from "./design/index.js";
import { smells } from "./smells/index.js";

export interface Plugin extends ESLint.Plugin {
  meta: { name: string; version: string; namespace: string };
  rules: Record<string, Rule.RuleModule>;
  configs: { recommended: Linter.Config; design: Linter.Config };
}

export const designRules: string[] = Object.keys(design);
export const specSmells: string[] = Object.keys(smells);

const { name, version } = createRequire(import.meta.url)("../package.json") as { name: string; version: string };

const SPECS = "**/*.{spec,test}.{ts,mts,cts,tsx,js,mjs,cjs,jsx}";

const recommended: Linter.Config = {
  name: "redbar/recommended",
  files: [SPECS],
  rules: Object.fromEntries(specSmells.map((smell) => [`redbar/${smell}`, "warn"])),
};

/** These forbid what most code has good reason to do, so they suit only the files that one picks for them. */
const NARROW = [
  "no-getters",
  "no-string-as-value",
  "no-optional-peer",
  "only-compose",
  "no-answering-command",
  "no-decision-in-adapter",
  "no-mixed-third-parties",
  "no-retry-in-adapter",
  "no-text-handling-in-adapter",
  "too-many-decisions",
  "too-many-peers",
  "no-repeated-limit",
  "no-repeated-combination",
  "no-question-about-strings",
  "use-in-one-place",
  "no-repeated-text",
  "no-scattered-flag",
];

const generalDesign: Linter.Config = {
  name: "redbar/design",
  files: ["**/*.{ts,mts,cts,tsx}"],
  ignores: [SPECS],
  rules: Object.fromEntries(
    designRules.filter((rule) => !NARROW.includes(rule)).map((rule) => [`redbar/${rule}`, "warn"]),
  ),
};

export const plugin: Plugin = {
  meta: { name, version, namespace: "redbar" },
  rules: { ...design, ...smells, ...demands },
  configs: { recommended, design: generalDesign },
};

for (const config of Object.values(plugin.configs)) config.plugins = { redbar: plugin };
