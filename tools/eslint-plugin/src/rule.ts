import type { AST, Rule } from "eslint";
import { type Code, codeOf } from "./code/code.js";
import { isInside } from "./code/places.js";
import type { ts } from "./code/typescript.js";

/** A `likely` flaw may be right in a way that the rule cannot see, so it is advice and never blocks. */
export type Certainty = "certain" | "likely";

export interface Finding {
  at: ts.Node;
  messageId: string;
  data?: Record<string, string>;
  /** `certain` unless it says otherwise. */
  certainty?: Certainty;
}

export function certainIf(isCertain: boolean): Certainty {
  return isCertain ? "certain" : "likely";
}

export interface RuleDefinition<Options> {
  description: string;
  /** Each says what is wrong, why it hurts and what to do instead. */
  messages: Record<string, string>;
  options?: { [Name in keyof Options]-?: object };
  find(code: Code, options: Partial<Options>): Iterable<Finding>;
}

export const names = { type: "array", items: { type: "string", minLength: 1 } };
export const flag = { type: "boolean" };
export const count = { type: "integer", minimum: 0 };

/** An ESLint rule that can also be asked directly, since all that it reads is TypeScript's. */
export interface RedbarRule extends Rule.RuleModule {
  find(code: Code, options: object): Finding[];
}

export function defineRule<Options = object>(rule: RuleDefinition<Options>): RedbarRule {
  // A flaw in a helper from another file is reported when that file is linted.
  const find = (code: Code, options: object): Finding[] => {
    const found = new Map<ts.Node, Finding>();
    for (const finding of rule.find(code, options)) {
      const earlier = found.get(finding.at);
      if (finding.at.getSourceFile() === code.file && (!earlier || earlier.certainty === "likely"))
        found.set(finding.at, finding);
    }
    return [...found.values()];
  };
  return {
    find,
    meta: {
      type: "suggestion",
      docs: { description: rule.description },
      messages: rule.messages,
      schema: [{ type: "object", properties: { ...rule.options }, additionalProperties: false }],
    },
    create: (context) => ({
      Program() {
        const code = codeOf(context);
        for (const { at, messageId, data } of find(code, context.options[0] ?? {}))
          context.report({ loc: locationOf(code, at), messageId, data });
      },
    }),
  };
}

/** Every design rule takes `allowIn`: classes, functions and files where it stays silent. */
export function defineDesignRule<Options = object>(rule: RuleDefinition<Options>): RedbarRule {
  return defineRule<{ allowIn: string[] }>({
    ...rule,
    options: { ...rule.options, allowIn: names },
    find: (code, options) =>
      [...rule.find(code, options as Partial<Options>)].filter(({ at }) => !isInside(at, options.allowIn)),
  });
}

export function locationOf(code: Code, node: ts.Node): AST.SourceLocation {
  return { start: position(code, node.getStart()), end: position(code, node.end) };
}

function position({ file }: Code, offset: number): { line: number; column: number } {
  const { line, character } = file.getLineAndCharacterOfPosition(offset);
  return { line: line + 1, column: character };
}
