import type { Code } from "../code/code.js";
import { kindOf, typeOf } from "../code/kinds.js";
import { messageOf } from "../code/messages.js";
import { accessOf, declarationOf, originOf, pathOf } from "../code/origins.js";
import {
  functionAround,
  hasOperator,
  isCallOrNew,
  isStatic,
  nodesIn,
  quote,
  soleExpressionOf,
} from "../code/syntax.js";
import { ts } from "../code/typescript.js";
import { certainIf, defineRule } from "../rule.js";
import { expectationOf, isEqualityCheck } from "../specs/expectations.js";
import { isUnderTest } from "../specs/internals.js";
import { helperNamedBy, isTestCode, reachOf, testsUsing, titleOf } from "../specs/tests.js";

/** To get the same answer twice is a behaviour too. */
const ABOUT_REPEATING =
  /\b(twice|again|second time|(each|every) time|repeat\w*|stable|stateless|determinis\w+|idempotent|cach\w+|same|equal\w*|unchanged|chang\w+)\b/i;

export const noSelfComparison = defineRule({
  description: "Work the expected result out without the code that is tested",
  messages: {
    same: "This compares `{{call}}` with the result of the same call, so it can't fail: a wrong result is wrong on both sides. Write the expected value yourself.",
  },
  *find(code) {
    for (const test of testsUsing(code)) {
      for (const node of reachOf(code, test.fn)) {
        const [actual, expected] = sidesOf(code, node).map((side) => originOf(code, side));
        if (!actual || !expected || !callsCodeUnderTest(code, actual) || createsValue(code, actual)) continue;
        if (spellingOf(code, actual) !== spellingOf(code, expected) || somethingRunsBetween(code, actual, expected))
          continue;
        const certainty = certainIf(!ABOUT_REPEATING.test(titleOf(test)));
        yield { at: node, messageId: "same", data: { call: quote(actual) }, certainty };
      }
    }
  },
});

/** What an assertion says are equal: by its matcher, by `assert.equal`, or by an `equals` or `===` that must be true. */
function sidesOf(code: Code, node: ts.Node): readonly ts.Node[] {
  const expectation = expectationOf(code, node);
  if (!expectation) {
    const isEqual =
      ts.isCallExpression(node) &&
      /^(assert\.)?(equal|(deep|strict|deepStrict)Equal)$/.test(pathOf(code, node.expression) ?? "");
    return isEqual ? node.arguments : [];
  }
  const { subjects, args, matcher, negated } = expectation;
  const claim = subjects[0] && originOf(code, subjects[0]);
  if (!claim || negated) return [];
  if (/^(true|toBeTruthy)$/.test(args[0]?.getText() ?? matcher)) {
    const question = messageOf(code, claim);
    if (question?.name === "equals") return [question.receiver, ...(question.args ?? [])];
    return hasOperator(claim, "===") ? [claim.left, claim.right] : [];
  }
  return isEqualityCheck(expectation) ? [claim, ...args] : [];
}

/** That two values made from the same input are equal is what makes them values. */
function createsValue(code: Code, side: ts.Node): boolean {
  const callee = declarationOf(code, isCallOrNew(side) ? side.expression : side);
  const isCreation = callee !== undefined && (ts.isClassLike(callee) || isStatic(callee) || isTestCode(code, callee));
  return isCreation && kindOf(code, typeOf(code, side)) === "value";
}

function callsCodeUnderTest(code: Code, side: ts.Node): boolean {
  const helper = ts.isCallExpression(side) ? helperNamedBy(code, side.expression) : undefined;
  return [...nodesIn(side), ...(helper ? reachOf(code, helper) : [])].some(
    (node) => (isCallOrNew(node) && isUnderTest(code, node.expression)) || (accessOf(node) && isUnderTest(code, node)),
  );
}

/** The expression's text, with each helper of one line written out. */
function spellingOf(code: Code, node: ts.Node, given = new Map<ts.Node, string>(), depth = 0): string {
  const helper = ts.isCallExpression(node) && ts.isIdentifier(node.expression) && helperNamedBy(code, node.expression);
  const body = helper && depth < 4 && soleExpressionOf(helper);
  if (body) {
    const values = node.arguments.map((argument) => spellingOf(code, argument, given, depth));
    const parameters = new Map<ts.Node, string>(helper.parameters.map((each, index) => [each, values[index] ?? ""]));
    return spellingOf(code, body, parameters, depth + 1);
  }
  if (ts.isStringLiteralLike(node)) return JSON.stringify(node.text);
  if (ts.isIdentifier(node)) return given.get(declarationOf(code, node) ?? node) ?? node.text;
  const children = node.getChildren();
  return children.length === 0
    ? node.getText()
    : children.map((child) => spellingOf(code, child, given, depth)).join(" ");
}

/** "The same as before" says something, once the test has acted in between. */
function somethingRunsBetween(code: Code, one: ts.Node, other: ts.Node): boolean {
  if (one.getSourceFile() !== other.getSourceFile()) return false;
  const [first, second] = one.pos < other.pos ? [one, other] : [other, one];
  const acts = (node: ts.Node): boolean =>
    ts.isExpressionStatement(node)
      ? !expectationOf(code, node.expression)
      : isCallOrNew(node) && callsCodeUnderTest(code, node);
  return nodesIn(functionAround(second) ?? second).some(
    (node) => node.pos >= first.end && node.end <= second.pos && acts(node),
  );
}
