import { codeIn } from "./code/code.js";
import type { ts } from "./code/typescript.js";
import { demands } from "./demands/index.js";
import { design } from "./design/index.js";
import { type Certainty, locationOf } from "./rule.js";
import { smells } from "./smells/index.js";

export interface Flaw {
  rule: string;
  message: string;
  line: number;
  certainty: Certainty;
}

/**
 * What ESLint would report in one file of a program, for rules given by name with their options, but with no regard
 * for comments that disable them. It spares a caller that has a program the second that ESLint takes to start.
 */
export function findFlaws(program: ts.Program, file: ts.SourceFile, rules: Record<string, true | object>): Flaw[] {
  const code = codeIn(program, file);
  return Object.entries(rules)
    .flatMap(([name, options]) => {
      const rule = design[name] ?? smells[name] ?? demands[name];
      if (!rule) throw new Error(`There is no rule named "${name}".`);
      return rule
        .find(code, options === true ? {} : options)
        .map(({ at, messageId, data = {}, certainty = "certain" }) => ({
          rule: name,
          message: (rule.meta?.messages?.[messageId] ?? "").replace(
            /\{\{\s*(\w+)\s*\}\}/g,
            (_, key: string) => data[key] ?? "",
          ),
          line: locationOf(code, at).start.line,
          certainty,
        }));
    })
    .sort((one, other) => one.line - other.line);
}
