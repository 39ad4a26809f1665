import { type Code, isForeign } from "../code/code.js";
import { classOf, declaresRole, guessFromImport, isNamed, kindOf, typeOf } from "../code/kinds.js";
import { accessOf, declarationOf, importOf, isReference, originOf } from "../code/origins.js";
import { isPart } from "../code/parts.js";
import { isAssembling, placeOf } from "../code/places.js";
import { classAround, functionIn, hasModifier, isStatic, isThis, methodsOf, nodesIn, quote } from "../code/syntax.js";
import { ts } from "../code/typescript.js";
import { defineDesignRule, names } from "../rule.js";

interface Options {
  peers: string[];
  allow: string[];
}

export const noPeerCreation = defineDesignRule<Options>({
  description: "Create peers in a factory or a composition root, apart from their use",
  options: { peers: names, allow: names },
  messages: {
    created:
      "This code creates its own peer, `{{peer}}`. That ties it to one implementation, which neither a test nor a new requirement can replace. Take the peer, or a factory for it, as an argument.",
    fetched:
      "`{{source}}` creates a peer, `{{peer}}`, and this code reaches for it directly. That ties it to one implementation just as `new` would. Take the peer, or a factory for it, as an argument.",
  },
  *find(code, options) {
    for (const node of nodesIn(code.file)) {
      const creation = createsPeer(code, node, options) ? node : creationBehind(code, node, options, new Set());
      if (!creation || isAssembling(code, node)) continue;
      const data = { peer: quote(creation.expression), source: quote(node) };
      yield { at: node, messageId: creation === node ? "created" : "fetched", data };
    }
  },
});

function createsPeer(code: Code, node: ts.Node, { peers, allow = [] }: Partial<Options>): node is ts.NewExpression {
  if (!ts.isNewExpression(node) || ts.isThrowStatement(node.parent)) return false;
  const type = typeOf(code, node);
  const name = quote(originOf(code, node.expression));
  if (allow.includes(name) || isNamed(code, type, allow)) return false;
  const created = classOf(type);
  if (created && (created === classAround(node) || isNullObject(created))) return false;
  if (peers) return peers.includes(name) || isNamed(code, type, peers);
  if (!created) return importOf(code, node.expression) !== undefined && guessFromImport(code, name) === "peer";
  return kindOf(code, type) === "peer" && !isInternal(code, created) && !isPart(code, created);
}

function isNullObject(created: ts.ClassLikeDeclaration): boolean {
  const methods = methodsOf(created);
  return methods.length > 0 && methods.every(({ fn }) => ts.isBlock(fn.body) && fn.body.statements.length === 0);
}

/** A class that its module keeps to itself, and that plays no role, is part of its user's insides. */
function isInternal(code: Code, created: ts.ClassLikeDeclaration): boolean {
  const { exports } = code.checker.getSymbolAtLocation(created.getSourceFile()) ?? {};
  const isExported =
    hasModifier(created, ts.ModifierFlags.Export) || exports?.has(created.name?.escapedText as ts.__String);
  return !isExported && !declaresRole(code, created);
}

/** A factory that is named directly, such as a function, a singleton or a private method, is `new` by another name. */
function creationBehind(
  code: Code,
  node: ts.Node,
  options: Partial<Options>,
  seen: Set<ts.Node>,
): ts.NewExpression | undefined {
  const source = fixedSourceOf(code, node);
  if (!source || seen.has(source)) return undefined;
  seen.add(source);
  for (const inner of nodesIn(source)) {
    const creation = createsPeer(code, inner, options) ? inner : creationBehind(code, inner, options, seen);
    if (creation) return isAssembling(code, inner) ? creation : undefined;
  }
  return undefined;
}

function fixedSourceOf(code: Code, node: ts.Node): ts.Node | undefined {
  const access = accessOf(node);
  const source = access || isReference(node) ? declarationOf(code, node) : undefined;
  if (!source || isForeign(source) || ts.isClassLike(source) || placeOf(source) !== source || ts.isSourceFile(source))
    return undefined;
  if (!classAround(source) || isStatic(source)) return source;
  return access && isThis(access.receiver) && functionIn(source) ? source : undefined;
}
