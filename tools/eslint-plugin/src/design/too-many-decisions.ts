import type { Code } from "../code/code.js";
import { partsOf, typeOf } from "../code/kinds.js";
import { hasOperator, nodesIn } from "../code/syntax.js";
import { ts } from "../code/typescript.js";
import { unitsOf } from "../code/units.js";
import { count, defineDesignRule } from "../rule.js";

export const tooManyDecisions = defineDesignRule<{ max: number }>({
  description: "Keep a class or function to a few branches",
  options: { max: count },
  messages: {
    crowded:
      "`{{unit}}` has {{branches}} branches (`if`, `? :`, `case`, or `&&` in place of one), and the most is {{max}}. Each multiplies the cases that its tests must cover. Move the decisions that belong together to a class or function of their own.",
  },
  *find(code, { max = 5 }) {
    for (const { node, at, name } of unitsOf(code.file)) {
      const branches = nodesIn(node).filter((each) => isBranch(code, each)).length;
      if (branches > max)
        yield { at, messageId: "crowded", data: { unit: name, branches: `${branches}`, max: `${max}` } };
    }
  },
});

/** `late && charge();` is an `if` by another spelling, and `late && "overdue"` is a `? :`. */
function isBranch(code: Code, node: ts.Node): boolean {
  if (hasOperator(node, "&&", "||")) return ts.isExpressionStatement(node.parent) || picksText(code, node);
  return ts.isIfStatement(node) || ts.isConditionalExpression(node) || ts.isCaseClause(node);
}

function picksText(code: Code, node: ts.BinaryExpression): boolean {
  const isAll = (side: ts.Node, kind: ts.TypeFlags): boolean =>
    partsOf(typeOf(code, side)).every(({ flags }) => flags & kind);
  return (
    hasOperator(node, "&&") &&
    isAll(node.left, ts.TypeFlags.BooleanLike) &&
    isAll(node.right, ts.TypeFlags.StringLiteral)
  );
}
