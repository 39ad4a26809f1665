import type { Block, CallExpression, Expression, Node, TryStatement } from "typescript";
import { type Change, replace } from "./change.js";
import type { Mutation, Operator, Types } from "./operator.js";
import { allIn, freshName, isAssignment, isInlineFunction, quoted, stepsIn } from "./reading/syntax.js";
import { mayBePromise } from "./reading/types.js";
import { ts } from "./typescript.js";

export const cleanupOnSuccessOnly: Operator = {
  name: "CleanupOnSuccessOnly",
  mutate(node, types) {
    if (ts.isCallExpression(node)) return ofPromise(node, types);
    if (!ts.isTryStatement(node) || !node.finallyBlock || !stepsIn(node.tryBlock).some(mayThrow)) return [];
    const [first, ...more] = node.finallyBlock.statements;
    if (!first) return [];
    const step = ts.isExpressionStatement(first) ? first.expression : first;
    const cleanup = more.length === 0 ? quoted(step) : `the clean-up that begins with ${quoted(step)}`;
    return [
      {
        at: node,
        changes: [skippedOnFailure(node, node.finallyBlock)],
        description: `${cleanup} is skipped after a failure`,
        doubtful: stepsIn(node.finallyBlock).some((inner) => isAssignment(inner) || leavesEarly(inner)),
      },
    ];
  },
};

/** `work.finally(cleanUp)`. */
function ofPromise(call: CallExpression, types: Types): Mutation[] {
  const [method, cleanup] = [call.expression, call.arguments[0]];
  if (!cleanup || !ts.isPropertyAccessExpression(method) || method.name.text !== "finally") return [];
  const work = method.expression;
  const isNamed = ts.isIdentifier(cleanup) || ts.isPropertyAccessExpression(cleanup);
  if (ts.isOptionalChain(call) || !(isNamed || isInlineFunction(cleanup)) || isRecovered(work)) return [];
  if (!mayBePromise(work, types)) return [];
  const value = freshName("value", call);
  return [
    {
      at: call,
      changes: [replace(call, work, `.then(async (${value}) => { await (`, cleanup, `)(); return ${value}; })`)],
      description: `the clean-up ${quoted(cleanup)} is skipped after a failure`,
      doubtful: true,
    },
  ];
}

/** After a `.catch(…)` that throws nothing there is no failure left. */
function isRecovered(work: Expression): boolean {
  if (!ts.isCallExpression(work) || !ts.isPropertyAccessExpression(work.expression)) return false;
  const passesOn = (node: Node): boolean =>
    ts.isThrowStatement(node) || (ts.isIdentifier(node) && node.text === "reject");
  return work.expression.name.text === "catch" && !work.arguments.some((handler) => allIn(handler).some(passesOn));
}

function skippedOnFailure(statement: TryStatement, cleanup: Block): Change {
  const { tryBlock, catchClause } = statement;
  if (!catchClause && !stepsIn(tryBlock).some(leavesEarly))
    return replace(statement, "{ ", tryBlock, " ", cleanup, " }");

  // A `return` must still clean up, so the `finally` stays and asks a flag.
  const failed = freshName("failed", statement);
  const inCatch = catchClause ? catchClause.block.getStart() + 1 : tryBlock.end;
  return replace(
    statement,
    `{ let ${failed} = false; `,
    { start: statement.getStart(), end: inCatch },
    catchClause ? ` ${failed} = true;` : ` catch (error) { ${failed} = true; throw error; }`,
    { start: inCatch, end: cleanup.getStart() },
    `{ if (!${failed}) `,
    cleanup,
    " } }",
  );
}

function leavesEarly(node: Node): boolean {
  return ts.isReturnStatement(node) || ts.isBreakOrContinueStatement(node) || ts.isYieldExpression(node);
}

function mayThrow(node: Node): boolean {
  const { AwaitExpression, YieldExpression, ThrowStatement, ForOfStatement } = ts.SyntaxKind;
  return (
    ts.isCallLikeExpression(node) ||
    [AwaitExpression, YieldExpression, ThrowStatement, ForOfStatement].includes(node.kind)
  );
}
