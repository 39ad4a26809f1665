import type { Code } from "../code/code.js";
import { isReference, originOf } from "../code/origins.js";
import { nodesIn, valueOf } from "../code/syntax.js";
import { ts } from "../code/typescript.js";
import { defineRule } from "../rule.js";
import { expectationOver, expectationsAmong } from "../specs/expectations.js";
import { isUnderTest } from "../specs/internals.js";
import { reachOf, runOf, testsUsing, titleOf } from "../specs/tests.js";

type Literal = ts.StringLiteralLike | ts.NumericLiteral;

const ABOUT_ZERO = /\b(0|zero|no|not|none|nothing|empty|first|neutral|free)\b/i;
const ABOUT_SAMENESS = /\b(same|equal\w*|identical|twice|duplicate\w*|itself|exactly)\b/i;

export const noAmbiguousLiteral = defineRule({
  description: "Choose inputs that the result cannot confuse with each other, or with a default",
  messages: {
    repeated:
      "{{literal}} stands for two different inputs, so the test stays green when the code mixes them up. Give each input a value of its own, such as `Any.string()`, and compute the expected result from them.",
    zero: "A zero goes in and a zero is expected, so the test stays green when the code ignores this input. Use a value such as `Any.integer()`; if zero is the point, say so in the test's name or in a constant's.",
  },
  *find(code) {
    for (const test of testsUsing(code)) {
      const expected = expectationsAmong(code, reachOf(code, test.fn)).flatMap(({ args }) =>
        args.flatMap((each) => textsIn(code, each)),
      );
      for (const inputs of runOf(code, test).flatMap((node) => inputsOf(code, node))) {
        const literals = inputs.map((input) => literalIn(code, input));
        for (const [index, input] of inputs.entries()) {
          const literal = literals[index];
          if (!literal || !expected.some((text) => shows(text, literal.text))) continue;
          const isRepeated = literals
            .slice(0, index)
            .some((other) => other?.kind === literal.kind && other.text === literal.text);
          if (isRepeated && !ABOUT_SAMENESS.test(titleOf(test)))
            yield { at: input, messageId: "repeated", data: { literal: literal.getText() } };
          else if (input.getText() === "0" && !ABOUT_ZERO.test(titleOf(test))) yield { at: input, messageId: "zero" };
        }
      }
    }
  },
});

/** The arguments of a call to the code under test, with the fields of an object among them. */
function inputsOf(code: Code, node: ts.Node): ts.Node[][] {
  if (!ts.isCallExpression(node) && !ts.isNewExpression(node)) return [];
  if (!node.arguments?.length || !isUnderTest(code, node.expression) || expectationOver(code, node)) return [];
  const inputs = node.arguments.flatMap((argument) => {
    const origin = originOf(code, argument);
    return ts.isObjectLiteralExpression(origin) ? origin.properties.map(valueOf) : [argument];
  });
  const callee = code.checker.getResolvedSignature(node)?.getDeclaration();
  // The items of a list are one input, however often a value stands among them.
  return callee?.parameters?.some((parameter) => parameter.dotDotDotToken) ? [] : [inputs];
}

function literalIn(code: Code, node: ts.Node): Literal | undefined {
  const origin = originOf(code, node);
  return (ts.isStringLiteralLike(origin) || ts.isNumericLiteral(origin)) && origin.text !== "" ? origin : undefined;
}

function textsIn(code: Code, expected: ts.Node): string[] {
  return nodesIn(originOf(code, expected)).flatMap((node) => {
    if (ts.isTemplateLiteralToken(node)) return [node.text];
    return (isReference(node) || ts.isLiteralExpression(node) ? literalIn(code, node)?.text : undefined) ?? [];
  });
}

/** As a whole word: the 0 in `v_0.zip`, but not the one in `100` or `0.5`. */
function shows(text: string, part: string): boolean {
  const escaped = part.replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&");
  return new RegExp(`(?<![\\p{L}\\d]|\\d\\.)${escaped}(?![\\p{L}\\d]|\\.\\d)`, "u").test(text);
}
