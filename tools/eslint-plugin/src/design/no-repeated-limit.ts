import type { Code } from "../code/code.js";
import { declarationOf, originOf } from "../code/origins.js";
import { sourceFiles, whereIs } from "../code/project.js";
import { hasOperator, nodesIn, quote } from "../code/syntax.js";
import { ts } from "../code/typescript.js";
import { defineDesignRule } from "../rule.js";

export const noRepeatedLimit = defineDesignRule({
  description: "Compare with each limit in one place",
  messages: {
    repeated:
      "`{{comparison}}` checks the same limit as {{elsewhere}}. Each copy needs its own tests of the boundary, and they all change with the rule. Write the check once, and use it for both.",
  },
  *find(code) {
    const first = new Map<string, ts.Node>();
    for (const at of sourceFiles(code).flatMap(nodesIn)) {
      const boundary = at.getSourceFile().fileName.includes("/src/given/") ? undefined : boundaryOf(code, at);
      if (!boundary) continue;
      const earlier = first.get(boundary);
      if (!earlier) first.set(boundary, at);
      else if (at.getSourceFile() === code.file)
        yield { at, messageId: "repeated", data: { comparison: quote(at), elsewhere: whereIs(earlier) } };
    }
  },
});

/** `x < 8`, `x >= 8` and `8 > x` all draw their line just below 8. Loop counters and checks for emptiness draw none. */
function boundaryOf(code: Code, node: ts.Node): string | undefined {
  if (!hasOperator(node, "<", "<=", ">", ">=") || ts.isForStatement(node.parent)) return undefined;
  const [left, right] = [numberIn(code, node.left), numberIn(code, node.right)];
  const limit = right ?? left;
  const isLength = /\.(length|size)$/.test(originOf(code, right === undefined ? node.right : node.left).getText());
  if (limit === undefined || (isLength && limit <= 1)) return undefined;
  const isBelow = /^(<|>=)$/.test(node.operatorToken.getText()) === (right !== undefined);
  return `${isLength ? "length" : "value"} ${isBelow ? "below" : "above"} ${limit}`;
}

/** A literal, or a constant or a field that is set to one. */
function numberIn(code: Code, node: ts.Node): number | undefined {
  if (ts.isNumericLiteral(node)) return Number(node.text);
  const declaration = declarationOf(code, node);
  if (!declaration || !isFixed(declaration)) return undefined;
  const { initializer } = declaration;
  return initializer && ts.isNumericLiteral(initializer) ? Number(initializer.text) : undefined;
}

function isFixed(
  node: ts.Declaration,
): node is ts.VariableDeclaration | ts.PropertyDeclaration | ts.PropertyAssignment {
  if (ts.isVariableDeclaration(node)) return (ts.getCombinedNodeFlags(node) & ts.NodeFlags.Const) !== 0;
  if (ts.isPropertyDeclaration(node)) return (ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Readonly) !== 0;
  return ts.isPropertyAssignment(node);
}
