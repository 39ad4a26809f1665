import type { Rule } from "eslint";

export const smells: Record<string, Rule.RuleModule> = {};
