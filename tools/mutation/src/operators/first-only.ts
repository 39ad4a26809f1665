import type { Expression, IterationStatement } from "typescript";
import { type Change, replace } from "./change.js";
import type { Mutation, Operator, Types } from "./operator.js";
import { builtInName } from "./reading/built-ins.js";
import { type ForEachCall, isForEach, isLoop, leaving, nameOfLoop, narrowsWhatFollows } from "./reading/loops.js";
import { bare, isJavaScript } from "./reading/syntax.js";
import { isUntyped } from "./reading/types.js";
import { ts } from "./typescript.js";

export const firstOnly: Operator = {
  name: "FirstOnly",
  mutate(node, types) {
    if (isLoop(node)) return inLoop(node);
    if (!isForEach(node) || hasOneAtMost(node.expression.expression)) return [];
    const change = inForEach(node, types);
    return change
      ? [{ at: node, changes: [change], description: `${nameOfLoop(node)} stops after its first element` }]
      : [];
  },
};

function inLoop(loop: IterationStatement): Mutation[] {
  const overElements = ts.isForOfStatement(loop) || ts.isForInStatement(loop);
  const changes = leaving(loop, loop.statement);
  if (changes.length === 0 || (overElements && hasOneAtMost(loop.expression))) return [];
  const description = `${nameOfLoop(loop)} stops after its first ${overElements ? "element" : "round"}`;
  return [{ at: loop, changes, description, doubtful: narrowsWhatFollows(loop) }];
}

function inForEach(call: ForEachCall, types: Types): Change | undefined {
  const { expression: access, arguments: given } = call;
  const items = access.expression;
  const name = builtInName(call, types) ?? "";
  if (/Array\.forEach$/.test(name))
    return replace(access, items, access.questionDotToken ? "?" : "", ".slice(0, 1).forEach");

  const [, collection] = /^(?:Readonly)?(Set|Map)\.forEach$/.exec(name) ?? [];
  if (collection) {
    const orNone = ts.isOptionalChain(access) ? " ?? []" : "";
    return replace(access, `new ${collection}(Array.from(`, items, orNone, ").slice(0, 1)).forEach");
  }

  // There is no telling what kind of collection this is, so it is the callback that stops.
  const [callback] = given;
  if (!callback || ts.isSpreadElement(callback) || !isUntyped(types.checker.getTypeAtLocation(items))) return undefined;
  const any = isJavaScript(call) ? "" : ": any";
  const once = `function (${any && "this: any, "}...all${any}) { if (seen++ === 0) each.apply(this, all); }`;
  return replace(callback, `((each${any}, seen = 0) => ${once})(`, callback, ")");
}

function hasOneAtMost(items: Expression): boolean {
  const list = bare(items);
  return ts.isArrayLiteralExpression(list) && list.elements.length < 2 && !list.elements.some(ts.isSpreadElement);
}
