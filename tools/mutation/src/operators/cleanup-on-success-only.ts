import type { Block, Node, TryStatement } from "typescript";
import { type Change, replace } from "./change.js";
import type { Operator } from "./operator.js";
import { freshName, isAssignment, quoted, stepsIn } from "./reading/syntax.js";
import { ts } from "./typescript.js";

export const cleanupOnSuccessOnly: Operator = {
  name: "CleanupOnSuccessOnly",
  mutate(node) {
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
