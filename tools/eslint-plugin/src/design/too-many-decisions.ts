import { nodesIn } from "../code/syntax.js";
import { ts } from "../code/typescript.js";
import { unitsOf } from "../code/units.js";
import { count, defineDesignRule } from "../rule.js";

export const tooManyDecisions = defineDesignRule<{ max: number }>({
  description: "Keep a class or function to a few branches",
  options: { max: count },
  messages: {
    crowded:
      "`{{unit}}` has {{branches}} branches (`if`, `? :`, `case`), and the most is {{max}}. Each multiplies the cases that its tests must cover. Move the decisions that belong together to a class or function of their own.",
  },
  *find(code, { max = 5 }) {
    for (const { node, at, name } of unitsOf(code.file)) {
      const branches = nodesIn(node).filter(isBranch).length;
      if (branches > max)
        yield { at, messageId: "crowded", data: { unit: name, branches: `${branches}`, max: `${max}` } };
    }
  },
});

/** `late && charge();` is an `if` by another spelling. */
function isBranch(node: ts.Node): boolean {
  if (ts.isBinaryExpression(node))
    return ts.isExpressionStatement(node.parent) && /^(&&|\|\|)$/.test(node.operatorToken.getText());
  return ts.isIfStatement(node) || ts.isConditionalExpression(node) || ts.isCaseClause(node);
}
