import type { Node, SignatureDeclaration, ThrowStatement } from "typescript";
import { quote } from "../mutants/quote.js";
import { gapFor } from "./call-removal.js";
import { replace } from "./change.js";
import type { Operator, Types } from "./operator.js";
import { steersCompiler } from "./reading/command.js";
import { functionAround, isAssignment, isJavaScript, isWithin, stepsIn, surroundings } from "./reading/syntax.js";
import { isVoid } from "./reading/types.js";
import { ts } from "./typescript.js";

export const errorSwallowed: Operator = {
  name: "ErrorSwallowed",
  mutate(node, types) {
    if (!ts.isThrowStatement(node) || !passesErrorOn(node)) return [];
    const owner = functionAround(node);
    const needsAnswer = !!owner && !isJavaScript(node) && !returnsNothing(owner, types);
    const goesOn = !owner || (!needsAnswer && canGoOn(node, types));
    const instead = goesOn ? gapFor(node) : needsAnswer ? "return undefined as never;" : "return;";
    return [
      {
        at: node,
        changes: [replace(node, instead)],
        description: `the error is swallowed, not passed on by ${quote(node.getText().replace(/;$/, ""))}`,
        doubtful: !owner || ts.isConstructorDeclaration(owner),
      },
    ];
  },
};

/** It throws from a `catch` block, or from the handler of a promise's `.catch(…)`. */
function passesErrorOn(statement: ThrowStatement): boolean {
  for (const outer of surroundings(statement)) {
    if (ts.isCatchClause(outer)) return true;
    if (ts.isTryStatement(outer) && outer.catchClause && isWithin(statement, outer.tryBlock)) return false;
  }
  const handler = functionAround(statement);
  const call = handler?.parent;
  if (!call || !ts.isCallExpression(call) || !ts.isPropertyAccessExpression(call.expression)) return false;
  const { text } = call.expression.name;
  return (text === "catch" || text === "then") && (call.arguments[text === "then" ? 1 : 0] as Node) === handler;
}

/** Code after the `throw` may rely on a type that it narrowed, or on what the `try` block found out. */
function canGoOn(statement: ThrowStatement, types: Types): boolean {
  const clause = statement.parent.parent;
  if (!ts.isCatchClause(clause)) return false;
  const teaches = (node: Node): boolean =>
    isAssignment(node) ||
    ts.isReturnStatement(node) ||
    ts.isThrowStatement(node) ||
    ts.isBreakOrContinueStatement(node) ||
    (ts.isCallExpression(node) && steersCompiler(node, types));
  return !stepsIn(clause.parent.tryBlock).some(teaches);
}

function returnsNothing(owner: SignatureDeclaration, { checker }: Types): boolean {
  if (ts.isConstructorDeclaration(owner) || ts.isSetAccessor(owner)) return true;
  const type = checker.getSignatureFromDeclaration(owner)?.getReturnType();
  const isAsync = ts.getCombinedModifierFlags(owner) & ts.ModifierFlags.Async;
  const answer = type && isAsync ? checker.getAwaitedType(type) : type;
  return !!answer && isVoid(answer);
}
