import type { Code } from "../code/code.js";
import { kindOf, typeNameOf, typeOf } from "../code/kinds.js";
import { declarationOf } from "../code/origins.js";
import { bare, contains, functionAround, isThis, nameOf, nodesIn } from "../code/syntax.js";
import { ts } from "../code/typescript.js";
import { unitsOf } from "../code/units.js";
import { count, defineDesignRule } from "../rule.js";

export const tooManyPeers = defineDesignRule<{ max: number }>({
  description: "Keep a class or function to a few collaborators",
  options: { max: count },
  messages: {
    crowded:
      "`{{unit}}` sends messages to {{count}} collaborators ({{peers}}), and the most is {{max}}. It has several reasons to change, and each of its tests must set them all up. Find those that work together, and put them behind one role.",
  },
  *find(code, { max = 4 }) {
    for (const { node, at, name } of unitsOf(code.file)) {
      const calls = nodesIn(node).filter(ts.isCallExpression);
      const peers = [...new Set(calls.flatMap((call) => peerCalledBy(code, call, node) ?? []))];
      if (peers.length <= max) continue;
      yield {
        at,
        messageId: "crowded",
        data: { unit: name, count: `${peers.length}`, peers: peers.join(", "), max: `${max}` },
      };
    }
  },
});

/** An object counts by its role, so a list of listeners is one. A function that the unit was given counts by its name. */
function peerCalledBy(code: Code, call: ts.CallExpression, unit: ts.Node): string | undefined {
  const callee = bare(call.expression);
  if (ts.isPropertyAccessExpression(callee) && !isThis(callee.expression)) {
    const type = typeOf(code, callee.expression);
    return kindOf(code, type) === "peer" ? typeNameOf(code, type) : undefined;
  }
  const given = declarationOf(code, ts.isPropertyAccessExpression(callee) ? callee.name : callee);
  if (!given || !contains(unit, given)) return undefined;
  if (ts.isPropertyDeclaration(given)) return given.initializer ? undefined : nameOf(given);
  const taker = functionAround(given);
  const isOutermost =
    taker && (ts.isConstructorDeclaration(taker) || (!ts.isClassLike(unit) && !functionAround(taker)));
  return isOutermost && (ts.isParameter(given) || ts.isBindingElement(given)) ? nameOf(given) : undefined;
}
