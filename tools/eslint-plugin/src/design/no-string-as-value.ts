import type { Code } from "../code/code.js";
import { isOnlyFor } from "../code/helpers.js";
import { descendantsOf, instanceTypeOf, isNamed, kindOf, partsOf, typeOf } from "../code/kinds.js";
import { messageOf } from "../code/messages.js";
import { accessOf, declarationOf, originOf, pathOf } from "../code/origins.js";
import { sourceFiles } from "../code/project.js";
import { sourcesOf } from "../code/sources.js";
import { classAround, isEquality, nameOf, nodesIn, quote, valueOf } from "../code/syntax.js";
import { ts } from "../code/typescript.js";
import { defineDesignRule, names } from "../rule.js";

const FOLDS = /^(to(Locale)?(Lower|Upper)Case|localeCompare)$/;

export const noStringAsValue = defineDesignRule<{ types: string[] }>({
  description: "Leave it to a value class to say when two strings mean the same",
  options: { types: names },
  messages: {
    raw: "`{{code}}` decides here when two strings mean the same. Every other place must decide this in the same way, and that is easy to get wrong. Use a value class, and let its `equals` decide.",
  },
  *find(code, { types }) {
    for (const node of nodesIn(code.file)) {
      if (
        (foldsCase(code, node) || comparesStrings(code, node)) &&
        !isOnlyFor(code, node, (use) => isInValue(code, use, types))
      ) {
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
    !valuesOf(code, side).every((value) => isKeyOfValue(code, value)) &&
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

/** A key may have been put in a record, such as a line of a basket, and be read from there. */
function valuesOf(code: Code, side: ts.Node): ts.Node[] {
  return sourcesOf(code, side).flatMap(({ node }) => {
    const read = accessOf(node);
    const isOfRecord = read && kindOf(code, typeOf(code, read.receiver)) === "data" && declarationOf(code, node);
    const stored = (isOfRecord ? sourceFiles(code).flatMap(nodesIn) : [])
      .filter(ts.isObjectLiteralExpression)
      .flatMap(({ properties }) => properties.filter((property) => nameOf(property) === read?.name).map(valueOf));
    return stored.length > 0 ? stored.flatMap((each) => sourcesOf(code, each)).map((source) => source.node) : [node];
  });
}

/** A value that hands out a key has itself decided what counts as the same. Its text for display has not. */
function isKeyOfValue(code: Code, node: ts.Node): boolean {
  const question = messageOf(code, originOf(code, node));
  return (
    question !== undefined && question.name !== "toString" && kindOf(code, typeOf(code, question.receiver)) === "value"
  );
}

function isInValue(code: Code, node: ts.Node, types: string[] | undefined): boolean {
  const owner = classAround(node);
  return (owner ? descendantsOf(code, owner) : [])
    .map((each) => instanceTypeOf(code, each))
    .some((type) => (types ? isNamed(code, type, types) : kindOf(code, type) === "value"));
}
