import type { CallExpression, Expression, NewExpression } from "typescript";
import { quote } from "../mutants/quote.js";
import { replace } from "./change.js";
import type { Mutation, Operator, Types } from "./operator.js";
import { isSymmetric } from "./reading/symmetry.js";
import { assigns, isInlineFunction, quoted, sameCode } from "./reading/syntax.js";
import { areOneType, isUntyped } from "./reading/types.js";
import { ts } from "./typescript.js";

type Call = CallExpression | NewExpression;

interface Argument {
  node: Expression;
  index: number;
}

/** Each argument changes places with the next of its type. Every pair would be many mutants with one lesson. */
export const argumentSwap: Operator = {
  name: "ArgumentSwap",
  mutate(call, types) {
    if (!ts.isCallExpression(call) && !ts.isNewExpression(call)) return [];
    const given = (call.arguments ?? []).map((node, index) => ({ node, index }));
    if (given.length < 2 || given.some(({ node }) => ts.isSpreadElement(node))) return [];
    if (touchesFiles(call, types)) return [];
    const movable = given.filter(({ node }) => !isInlineFunction(node));
    return movable.flatMap((one, place) => {
      const other = movable.slice(place + 1).find((later) => canSwap(call, one, later, types));
      return other && !isSymmetric(call, one.index, other.index, types) ? [swap(call, one, other, types)] : [];
    });
  },
};

/** Swapped, `writeFile(path, text)` litters the project with files, and `copyFile(from, to)` overwrites one. */
function touchesFiles(call: Call, { checker }: Types): boolean {
  const declaredIn = checker.getResolvedSignature(call)?.declaration?.getSourceFile().fileName ?? "";
  return /\/@types\/(node\/(ts[\d.]+\/)?fs|fs-extra)\b/.test(declaredIn);
}

function canSwap(call: Call, one: Argument, other: Argument, { checker }: Types): boolean {
  const signature = checker.getResolvedSignature(call);
  if (!signature || sameCode(one.node, other.node)) return false;
  const [oneType, otherType] = [checker.getTypeAtLocation(one.node), checker.getTypeAtLocation(other.node)];
  if (oneType.isLiteral() && otherType.isLiteral() && oneType.value === otherType.value) return false;
  const onePlace = signature.getTypeParameterAtPosition(one.index);
  const otherPlace = signature.getTypeParameterAtPosition(other.index);
  if (!checker.isTypeAssignableTo(oneType, otherPlace) || !checker.isTypeAssignableTo(otherType, onePlace))
    return false;
  if (!isUntyped(onePlace) && areOneType(onePlace, otherPlace, checker)) return true;
  return areOneType(checker.getBaseTypeOfLiteralType(oneType), checker.getBaseTypeOfLiteralType(otherType), checker);
}

function swap(call: Call, { node: one }: Argument, { node: other }: Argument, types: Types): Mutation {
  const signature = types.checker.getResolvedSignature(call);
  const narrows = signature && types.checker.getTypePredicateOfSignature(signature);
  const name = ts.isNewExpression(call) ? `new ${call.expression.getText()}` : call.expression.getText();
  return {
    at: call,
    changes: [replace(one, other), replace(other, one)],
    description: `${quoted(one)} and ${quoted(other)} change places in the call to ${quote(name)}`,
    doubtful: assigns(call) || !!narrows || !!signature?.declaration?.typeParameters,
  };
}
