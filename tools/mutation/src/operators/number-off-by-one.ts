import type { Expression, Node } from "typescript";
import { quote } from "../mutants/quote.js";
import { replace } from "./change.js";
import type { Operator } from "./operator.js";
import { takesAnyNumber } from "./reading/number-places.js";
import { functionAround, quoted } from "./reading/syntax.js";
import { ts } from "./typescript.js";

export const numberOffByOne: Operator = {
  name: "NumberOffByOne",
  mutate(node, types) {
    if (!ts.isNumericLiteral(node) && !ts.isBigIntLiteral(node)) return [];
    const next = oneMore(node.getText());
    if (next === undefined || isName(node) || ts.isVoidExpression(node.parent)) return [];
    const signed = ts.isPrefixUnaryExpression(node.parent) ? node.parent : node;
    const fits = takesAnyNumber(signed, types);
    if (fits === "no" || (node.text !== "0" && isComparatorAnswer(signed))) return [];
    const sign = signed.getText().slice(0, -node.getWidth());
    return [
      {
        at: node,
        changes: [replace(node, ts.isPropertyAccessExpression(node.parent) ? `(${next})` : next)],
        description: `${quoted(signed)} becomes ${quote(sign + next)} in ${quoted(settingOf(signed))}`,
        doubtful: fits === "perhaps",
      },
    ];
  },
};

/** In the notation of the original. Nothing, if the number is too large for one more to count. */
function oneMore(literal: string): string | undefined {
  const [, digits = "", big = ""] = /^(.*?)(n?)$/.exec(literal.replaceAll("_", "")) ?? [];
  const value = Number(digits);
  if (!big && value + 1 === value) return undefined;
  if (!big && !Number.isSafeInteger(value)) return String(Number((value + 1).toPrecision(15)));
  const prefix = /^0[box]/i.exec(digits)?.[0] ?? "";
  const radix = { "0b": 2, "0o": 8, "0x": 16 }[prefix.toLowerCase()] ?? 10;
  return prefix + (BigInt(big ? digits : value) + 1n).toString(radix) + big;
}

function isName(node: Node): boolean {
  const { name, propertyName } = node.parent as { name?: Node; propertyName?: Node };
  return name === node || propertyName === node;
}

/** `sort` looks at nothing but the sign. */
function isComparatorAnswer(node: Expression): boolean {
  const { parent } = node;
  if (ts.isParenthesizedExpression(parent) || ts.isConditionalExpression(parent)) return isComparatorAnswer(parent);
  if (!ts.isReturnStatement(parent) && !ts.isArrowFunction(parent)) return false;
  const call = functionAround(node)?.parent;
  return !!call && ts.isCallExpression(call) && /\.(sort|toSorted)$/.test(call.expression.getText());
}

/** Enough of the code around a number to tell it from the others. */
function settingOf({ parent }: Node): Node {
  return ts.isParenthesizedExpression(parent) || ts.isTemplateSpan(parent) ? settingOf(parent) : parent;
}
