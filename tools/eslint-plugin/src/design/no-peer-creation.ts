import { isAssembling } from "../code/assembly.js";
import { type Code, isForeign } from "../code/code.js";
import { classOf, declaresRole, guessFromImport, isNamed, kindOf, rolesOf, typeNameOf, typeOf } from "../code/kinds.js";
import { accessOf, declarationOf, importOf, isReference, originOf } from "../code/origins.js";
import { isPart } from "../code/parts.js";
import { placeOf } from "../code/places.js";
import { isPrivate, isPrivateType } from "../code/public-api.js";
import { literalsWithMethods } from "../code/sources.js";
import {
  classAround,
  type Fn,
  functionIn,
  hasModifier,
  isCallOrNew,
  isStatic,
  isThis,
  methodsOf,
  nameOf,
  nodesIn,
  quote,
  wrapped,
} from "../code/syntax.js";
import { ts } from "../code/typescript.js";
import { certainIf, defineDesignRule, names } from "../rule.js";

interface Options {
  peers: string[];
  allow: string[];
}

type Creation = ts.NewExpression | ts.ObjectLiteralExpression;

export const noPeerCreation = defineDesignRule<Options>({
  description: "Create peers in a factory or a composition root, apart from their use",
  options: { peers: names, allow: names },
  messages: {
    created:
      "This code creates its own peer, `{{peer}}`. So neither a test nor a new requirement can replace that peer. Take the peer, or a factory for it, as an argument.",
    fetched:
      "`{{source}}` creates a peer, `{{peer}}`, and this code uses it directly. As with `new`, nobody can replace that peer. Take the peer, or a factory for it, as an argument.",
  },
  *find(code, options) {
    for (const node of nodesIn(code.file)) {
      const creation = createsPeer(code, node, options) ? node : creationBehind(code, node, options, new Set());
      if (!creation || isAssembling(code, node)) continue;
      const peer = ts.isNewExpression(creation)
        ? quote(creation.expression)
        : (nameOf(rolePlayedBy(code, creation)) ?? "");
      yield {
        at: node,
        messageId: creation === node ? "created" : "fetched",
        data: { peer, source: quote(node) },
        certainty: certainIf(!wrapsGivenPeer(code, creation)),
      };
    }
  },
});

function createsPeer(code: Code, node: ts.Node, { peers, allow = [] }: Partial<Options>): node is Creation {
  if (ts.isObjectLiteralExpression(node)) {
    const name = nameOf(rolePlayedBy(code, node));
    return name !== undefined && !allow.includes(name) && (peers?.includes(name) ?? true);
  }
  if (!ts.isNewExpression(node) || ts.isThrowStatement(node.parent)) return false;
  const type = typeOf(code, node);
  const name = quote(originOf(code, node.expression));
  if (allow.includes(name) || isNamed(code, type, allow)) return false;
  const created = classOf(type);
  if (created && (created === classAround(node) || doNothing(methodsOf(created).map(({ fn }) => fn)))) return false;
  if (peers) return peers.includes(name) || isNamed(code, type, peers);
  if (!created) return importOf(code, node.expression) !== undefined && guessFromImport(code, name) === "peer";
  return kindOf(code, type) === "peer" && !isInternal(code, created) && !isPart(code, created);
}

/** An object literal that is only passed to a method is a callback with several entries, and no peer of its author. */
function rolePlayedBy(code: Code, literal: ts.ObjectLiteralExpression): ts.Declaration | undefined {
  if (!literalsWithMethods(code).includes(literal) || isCallOrNew(wrapped(literal).parent)) return undefined;
  if (doNothing(literal.properties.flatMap((property) => functionIn(property) ?? []))) return undefined;
  return rolesOf(code, code.checker.getTypeAtLocation(literal)).find((role) => !isPrivate(code, role));
}

/** The methods of a null object. */
function doNothing(methods: Fn[]): boolean {
  const isEmpty = ({ body }: Fn): boolean =>
    ts.isBlock(body) ? body.statements.length === 0 : body.getText() === "undefined";
  return methods.length > 0 && methods.every(isEmpty);
}

/** A private decorator leaves the real peer replaceable. */
function wrapsGivenPeer(code: Code, creation: Creation): boolean {
  const type = typeOf(code, creation);
  if (ts.isNewExpression(creation) && !isPrivateType(code, type)) return false;
  const roles = rolesOf(code, type).map(nameOf);
  return nodesIn(creation).some(
    (node) =>
      node !== creation &&
      (isReference(node) || accessOf(node) || ts.isCallExpression(node)) &&
      roles.includes(typeNameOf(code, typeOf(code, node))),
  );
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
): Creation | undefined {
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
