import type { Code } from "../code/code.js";
import { instanceTypeOf, isNamed, kindOf, partsOf, typeOf } from "../code/kinds.js";
import { messageOf } from "../code/messages.js";
import { accessOf, originOf, pathOf, referencesTo } from "../code/origins.js";
import { placeOf } from "../code/places.js";
import { classAround, hasModifier, isEquality, nodesIn, quote } from "../code/syntax.js";
import { ts } from "../code/typescript.js";
import { defineDesignRule, names } from "../rule.js";

const FOLDS = /^(to(Locale)?(Lower|Upper)Case|localeCompare)$/;

export const noStringAsValue = defineDesignRule<{ types: string[] }>({
  description: "Leave it to a value class to say when two strings mean the same",
  options: { types: names },
  messages: {
    raw: "`{{code}}` decides here when two strings mean the same. Every other place must then decide it in the same way, and one will not. Make the concept a value class, and leave that to its `equals`.",
  },
  *find(code, { types }) {
    for (const node of nodesIn(code.file)) {
      if ((foldsCase(code, node) || comparesStrings(code, node)) && !belongsToValue(code, node, types)) {
        yield { at: node, messageId: "raw", data: { code: quote(node) } };
      }
    }
  },
});

function foldsCase(code: Code, node: ts.Node): boolean {
  if (!ts.isNewExpression(node) && !ts.isCallExpression(node)) return FOLDS.test(accessOf(node)?.name ?? "");
  const path = pathOf(code, node.expression);
  return path === "Intl.Collator" || (path === "RegExp" && /^["'`]\w*i/.test(node.arguments?.[1]?.getText() ?? ""));
}

function comparesStrings(code: Code, node: ts.Node): boolean {
  const isRaw = (side: ts.Node): boolean =>
    !ts.isStringLiteralLike(originOf(code, side)) &&
    !isKeyOfValue(code, side) &&
    partsOf(typeOf(code, side)).some((part) => part.flags & ts.TypeFlags.String);
  if (isEquality(node)) {
    // A side that folds case is reported already.
    return [node.left, node.right].every(isRaw) && !nodesIn(node).some((inner) => foldsCase(code, inner));
  }
  const search = messageOf(code, node);
  const sought = search?.args?.[0];
  if (!sought || !["includes", "indexOf"].includes(search.name)) return false;
  return isRaw(sought) && code.checker.isArrayType(typeOf(code, search.receiver));
}

/** A value that hands out a key has itself decided what counts as the same. Its text for display has not. */
function isKeyOfValue(code: Code, node: ts.Node): boolean {
  const question = messageOf(code, originOf(code, node));
  return (
    question !== undefined && question.name !== "toString" && kindOf(code, typeOf(code, question.receiver)) === "value"
  );
}

/** In the value class, or in a function of its module that it alone uses. */
function belongsToValue(code: Code, node: ts.Node, types: string[] | undefined, seen: ts.Node[] = []): boolean {
  const owner = classAround(node);
  if (owner) {
    const type = instanceTypeOf(code, owner);
    return types ? isNamed(code, type, types) : kindOf(code, type) === "value";
  }
  const place = placeOf(node);
  if (seen.includes(place)) return true;
  const name = ts.isFunctionDeclaration(place) || ts.isVariableDeclaration(place) ? place.name : undefined;
  const users = name && !hasModifier(place, ts.ModifierFlags.Export) ? referencesTo(code, name) : [];
  return users.length > 0 && users.every((user) => belongsToValue(code, user, types, [...seen, place]));
}
