import { type Code, isForeign, oncePerNode } from "./code.js";
import { bare, type Fn, functionIn, isAssignment, isThis, nameOf, nodesIn } from "./syntax.js";
import { ts } from "./typescript.js";

/** What a name stands for in this file: an import stays an import. */
const localSymbolOf: (code: Code, node: ts.Node) => ts.Symbol | undefined = oncePerNode(({ checker }, node) =>
  ts.isShorthandPropertyAssignment(node.parent) && node.parent.name === node
    ? checker.getShorthandAssignmentValueSymbol(node.parent)
    : checker.getSymbolAtLocation(ts.isElementAccessExpression(node) ? node.argumentExpression : node),
);

/** Where a name or a member is declared, seen through imports. */
export function declarationOf(code: Code, node: ts.Node): ts.Declaration | undefined {
  const local = localSymbolOf(code, bare(node));
  const symbol = local && local.flags & ts.SymbolFlags.Alias ? code.checker.getAliasedSymbol(local) : local;
  return symbol?.valueDeclaration ?? symbol?.declarations?.[0];
}

/** The module and exported name that an identifier was imported from; `*` for a namespace or default import. */
export function importOf(code: Code, node: ts.Node): { from: string; name: string } | undefined {
  const declaration = ts.isIdentifier(node) ? localSymbolOf(code, node)?.declarations?.[0] : undefined;
  const statement = declaration && ts.findAncestor(declaration, ts.isImportDeclaration);
  if (!statement || !ts.isStringLiteral(statement.moduleSpecifier)) return undefined;
  const name = ts.isImportSpecifier(declaration) ? (declaration.propertyName ?? declaration.name).text : "*";
  return { from: statement.moduleSpecifier.text, name };
}

/** The identifier reads a variable, function or class. It is not a label, a type or part of a declaration. */
export function isReference(node: ts.Node): node is ts.Identifier {
  if (!ts.isIdentifier(node)) return false;
  const parent = node.parent as ts.Node & { name?: ts.Node; propertyName?: ts.Node };
  if (ts.isShorthandPropertyAssignment(parent)) return true;
  return parent.name !== node && parent.propertyName !== node && !ts.findAncestor(parent, ts.isTypeNode);
}

export function referencesTo(code: Code, name: ts.Node): ts.Identifier[] {
  const symbol = localSymbolOf(code, name);
  return nodesIn(name.getSourceFile()).filter(
    (node): node is ts.Identifier =>
      ts.isIdentifier(node) && node.text === symbol?.name && isReference(node) && localSymbolOf(code, node) === symbol,
  );
}

/** Where a value came from, seen through variables, casts and `await`, so that naming a step hides nothing. */
export function originOf(code: Code, node: ts.Node, seen = new Set<ts.Node>()): ts.Node {
  const value = bare(node);
  if (seen.has(value)) return value;
  seen.add(value);
  const source = ts.isAwaitExpression(value) ? value.expression : ts.isIdentifier(value) && sourceOf(code, value);
  return source ? originOf(code, source, seen) : value;
}

function sourceOf(code: Code, name: ts.Identifier): ts.Node | undefined {
  const declaration = declarationOf(code, name);
  if (!declaration || isForeign(declaration)) return undefined;
  if (ts.isBindingElement(declaration)) return destructured(declaration);
  if (!ts.isVariableDeclaration(declaration)) return undefined;
  if (declaration.initializer) return declaration.initializer;
  return referencesTo(code, declaration.name).flatMap((reference) =>
    isAssignment(reference.parent) && reference.parent.left === reference ? [reference.parent.right] : [],
  )[0];
}

function destructured(element: ts.BindingElement): ts.Node | undefined {
  const pattern = element.parent;
  if (ts.isObjectBindingPattern(pattern)) return element;
  const whole = pattern.parent.initializer && bare(pattern.parent.initializer);
  return whole && ts.isArrayLiteralExpression(whole) ? whole.elements[pattern.elements.indexOf(element)] : undefined;
}

export interface Access {
  node: ts.Node;
  receiver: ts.Node;
  name: string;
}

/** `a.b`, `a["b"]` and `const { b } = a` are all one thing. */
export function accessOf(node: ts.Node): Access | undefined {
  if (ts.isPropertyAccessExpression(node)) return { node, receiver: node.expression, name: node.name.text };
  if (ts.isElementAccessExpression(node) && ts.isStringLiteralLike(node.argumentExpression)) {
    return { node, receiver: node.expression, name: node.argumentExpression.text };
  }
  if (!ts.isBindingElement(node) || !ts.isObjectBindingPattern(node.parent) || node.dotDotDotToken) return undefined;
  const key = node.propertyName ?? node.name;
  const holder = node.parent.parent;
  const receiver = ts.isBindingElement(holder) ? holder : (holder.initializer ?? node.parent);
  return "text" in key ? { node, receiver, name: key.text } : undefined;
}

/** A key that two expressions share when they name the same object. */
export function identityOf(code: Code, node: ts.Node): unknown {
  const origin = originOf(code, node);
  if (isThis(origin)) return "this";
  const access = accessOf(origin);
  if (access && isThis(originOf(code, access.receiver))) return `this.${access.name}`;
  if (access) return origin.getText();
  return (ts.isIdentifier(origin) && localSymbolOf(code, origin)) || origin;
}

/** The author's own function that a call runs with no object in between: a plain or static one, or one of `this`. */
export function ownFunctionCalledBy(code: Code, call: ts.CallExpression): Fn | undefined {
  const callee = originOf(code, call.expression);
  const access = accessOf(callee);
  if (access && !isThis(access.receiver)) {
    const owner = declarationOf(code, access.receiver);
    if (!owner || !(ts.isClassLike(owner) || ts.isSourceFile(owner))) return undefined;
  }
  return functionIn(callee) ?? functionIn(declarationOf(code, callee));
}

/** The full name of a global or an import, such as `Date.now` or `vi.fn`, whatever it is called here. */
export const pathOf: (code: Code, node: ts.Node) => string | undefined = oncePerNode((code, node) =>
  pathAt(code, node, 0),
);

function pathAt(code: Code, node: ts.Node, depth: number): string | undefined {
  const origin = originOf(code, node);
  const access = accessOf(origin);
  if (isContextExpect(code, origin)) return "expect";
  if (access) {
    const start = depth < 8 ? pathAt(code, access.receiver, depth + 1) : undefined;
    return start === undefined ? undefined : start === "" ? access.name : `${start}.${access.name}`;
  }
  if (!ts.isIdentifier(origin)) return undefined;
  const imported = importOf(code, origin);
  if (imported) return imported.name === "*" ? namespaceOf(imported.from) : imported.name;
  if (["globalThis", "global", "window"].includes(origin.text)) return "";
  const declaration = declarationOf(code, origin);
  return !declaration || isForeign(declaration) ? nameOf(origin) : undefined;
}

/** Vitest hands each test an `expect` of its own: `({ expect }) => …`, or `context.expect`. Helpers get it in turn. */
function isContextExpect(code: Code, node: ts.Node): boolean {
  const access = accessOf(node);
  if ((access?.name ?? nameOf(node)) !== "expect") return false;
  const holder = access ? originOf(code, access.receiver) : node;
  const declaration = ts.isObjectBindingPattern(holder) ? holder.parent : declarationOf(code, holder);
  return declaration !== undefined && ts.isParameter(declaration);
}

function namespaceOf(module: string): string {
  return /^(node:)?process$/.test(module) ? "process" : "";
}
