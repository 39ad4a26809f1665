import type { Code } from "../code/code.js";
import { importOf, pathOf } from "../code/origins.js";
import { bare, functionAround, isFunction, nodesIn } from "../code/syntax.js";
import { ts } from "../code/typescript.js";
import { expectationOf, opensExpectation } from "./expectations.js";
import { type Block, helperNamedBy, reachOf } from "./tests.js";

const ASSERTS = /^(assert|expect[A-Z]|thrownBy$|expect\.(unreachable|fail|assert)\b|verify([A-Z]|$))/;

/** All in a test, and in its helpers, that can make it fail on purpose. */
export function assertionsOf(code: Code, { fn }: Block): ts.Node[] {
  const reach = reachOf(code, fn);
  const assertions = reach.filter((node) => asserts(code, node) || isHandMadeCheck(node, fn));
  return reach.filter(isFunction).some((each) => each.getText().includes("@ts-expect-error"))
    ? [...assertions, fn]
    : assertions;
}

export function asserts(code: Code, node: ts.Node): boolean {
  const expectation = expectationOf(code, node);
  if (expectation) {
    const [subject] = expectation.subjects.map(bare);
    const [expected] = expectation.args.map(bare);
    if (!subject) return false;
    const isItself = ts.isIdentifier(subject) && subject.getText() === expected?.getText();
    return !isItself && ![subject, ...expectation.args].every((each) => isConstant(bare(each)));
  }
  if (!ts.isCallExpression(node) || opensExpectation(code, node)) return false;
  // A helper that can be read is judged by what it does. Any other has only its name to go by.
  if (helperNamedBy(code, node.expression)) return false;
  const library = importOf(code, nodesIn(node.expression).find(ts.isIdentifier) ?? node)?.from ?? "";
  return /^(node:)?assert/.test(library) || ASSERTS.test(pathOf(code, node.expression) ?? "");
}

function isConstant(node: ts.Node): boolean {
  return ts.isLiteralExpression(node) || /^(true|false|null|undefined)$/.test(node.getText());
}

/** `if (…) throw`, in the test or in a helper named for checking. A fake that throws is playing a failure. */
function isHandMadeCheck(node: ts.Node, test: ts.Node): boolean {
  if (!ts.isThrowStatement(node)) return false;
  const fn = functionAround(node);
  const name = fn && ts.getNameOfDeclaration(fn)?.getText();
  // A helper that a test calls as a step of its own is no fake, whatever its name.
  const isStep =
    fn !== undefined &&
    !ts.isObjectLiteralElement(fn.parent) &&
    ts.findAncestor(node, ts.isIfStatement) !== undefined &&
    nodesIn(test).some((each) => ts.isExpressionStatement(each) && each.getText().startsWith(`${name}(`));
  return fn === test || isStep || /^(assert|expect|verify|check|should|must)/.test(name ?? "");
}
