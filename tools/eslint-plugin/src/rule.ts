import type { AST, Rule } from "eslint";
import { type Code, codeOf } from "./code/code.js";
import { isInside } from "./code/places.js";
import type { ts } from "./code/typescript.js";

export interface Finding<Id extends string = string> {
  at: ts.Node;
  messageId: Id;
  data?: Record<string, string>;
}

export interface RuleDefinition<Options> {
  description: string;
  /** Each says what is wrong, why it hurts and what to do instead. */
  messages: Record<string, string>;
  options?: { [Name in keyof Options]-?: object };
  find(code: Code, options: Partial<Options>): Iterable<Finding>;
}

export const names = { type: "array", items: { type: "string", minLength: 1 } };
export const count = { type: "integer", minimum: 0 };

/** An ESLint rule that can also be asked directly, since all that it reads is TypeScript's. */
export interface RedbarRule extends Rule.RuleModule {
  find(code: Code, options: object): Finding[];
}

export function defineRule<Options = object>(rule: RuleDefinition<Options>): RedbarRule {
  // A flaw in a helper from another file is reported when that file is linted.
  const find = (code: Code, options: object): Finding[] =>
    [...rule.find(code, options)].filter(
      ({ at }, index, all) => at.getSourceFile() === code.file && index === all.findIndex((each) => each.at === at),
    );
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
