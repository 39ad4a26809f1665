import { callersOf } from "./callers.js";
import { type Code, isForeign, oncePerNode } from "./code.js";
import { fixtureValuesOf } from "./fixtures.js";
import { ancestryOf, classOf, descendantsOf, instanceTypeOf, kindOf, projectClasses, typeOf } from "./kinds.js";
import { type Access, accessOf, declarationOf, originOf } from "./origins.js";
import { oncePerProject, sourceFiles } from "./project.js";
import {
  bare,
  callOf,
  classAround,
  contains,
  fieldsOf,
  type Fn,
  functionAround,
  functionIn,
  hasOperator,
  isAssignment,
  isFunction,
  isThis,
  isWritten,
  nameOf,
  nodesIn,
  soleExpressionOf,
  valueOf,
  wrapped,
} from "./syntax.js";
import { ts } from "./typescript.js";
import { usesOf } from "./uses.js";

/** An expression that a value starts from. */
export interface Source {
  node: ts.Node;
  /** The node is a call that leaves the argument out, or an object that lacks the property. */
  isMissing?: boolean;
  /** The class or function that keeps the value for an object's whole life, in a field or a closure. */
  keptBy?: ts.Node;
}

const MOST_STEPS = 16;

/**
 * All that an expression can be, seen through constants, parameters, fixtures, fields that never change, and what each
 * class of a role answers. Where the trail is lost, the last expression on it is the source.
 */
export const sourcesOf = oncePerNode((code, node): Source[] => trace(code, { node }, new Set(), 0));

function trace(code: Code, source: Source, seen: Set<ts.Node>, depth: number): Source[] {
  if (source.isMissing) return [source];
  const node = bare(source.node);
  if (seen.has(node)) return [];
  seen.add(node);
  const earlier = depth < MOST_STEPS ? stepBack(code, node, depth) : [];
  if (earlier.length === 0) return [{ ...source, node }];
  return earlier.flatMap((each) => trace(code, { ...each, keptBy: source.keptBy ?? each.keptBy }, seen, depth + 1));
}

function stepBack(code: Code, node: ts.Node, depth: number): Source[] {
  if (ts.isConditionalExpression(node)) return [{ node: node.whenTrue }, { node: node.whenFalse }];
  if (hasOperator(node, "??")) return [{ node: node.left }, { node: node.right }];
  if (ts.isParameter(node)) return argumentsFor(code, node);
  if (ts.isObjectBindingPattern(node)) return ts.isParameter(node.parent) ? [{ node: node.parent }] : [];
  if (ts.isIdentifier(node)) return valuesOfName(code, node);
  const fixtureValues = fixtureValuesOf(code, node);
  if (fixtureValues.length > 0) return fixtureValues.map((value) => ({ node: value }));
  const isQuestion = ts.isCallExpression(node) && node.arguments.length === 0;
  const access = accessOf(isQuestion ? bare(node.expression) : node);
  if (!access) return [];
  const kind = isThis(access.receiver) ? "peer" : kindOf(code, typeOf(code, access.receiver));
  if (kind === "data") return valuesOfProperty(code, access, depth);
  return ["peer", "record", "value"].includes(kind) ? valuesOfMember(code, access, isQuestion) : [];
}

function valuesOfName(code: Code, name: ts.Identifier): Source[] {
  const declaration = declarationOf(code, name);
  if (!declaration || isForeign(declaration)) return [];
  const scope = functionAround(declaration);
  const keptBy = scope && outlives(code, name, scope) ? scope : undefined;
  const writes =
    ts.getCombinedNodeFlags(declaration) & ts.NodeFlags.Const ? [] : usesOf(code, declaration).filter(isWritten);
  // What its own function assigns to a variable is settled before any closure reads it.
  const assigned = writes.map(({ parent }) =>
    hasOperator(parent, "=") && scope && functionAround(parent) === scope ? parent.right : undefined,
  );
  if (assigned.includes(undefined)) return [];
  return [firstValueOf(code, name, declaration), ...assigned].flatMap((node) => (node ? { node, keptBy } : []));
}

function firstValueOf(code: Code, name: ts.Identifier, declaration: ts.Declaration): ts.Node | undefined {
  if (ts.isVariableDeclaration(declaration)) return declaration.initializer;
  if (ts.isBindingElement(declaration) && ts.isArrayBindingPattern(declaration.parent)) {
    const element = originOf(code, name);
    return element === name ? undefined : element;
  }
  return ts.isParameter(declaration) || ts.isBindingElement(declaration) ? declaration : undefined;
}

/** The node is in a method or closure that can still run after the function around it has returned. */
function outlives(code: Code, node: ts.Node, scope: Fn, seen = new Set<Fn>()): boolean {
  const fn = functionAround(node);
  if (!fn || fn === scope || seen.has(fn)) return false;
  const callers = callersOf(code, fn);
  return (
    callers.length === 0 || callers.some((call) => !contains(scope, call) || outlives(code, call, scope, seen.add(fn)))
  );
}

function argumentsFor(code: Code, parameter: ts.ParameterDeclaration): Source[] {
  const fn = parameter.parent;
  if (!isFunction(fn) || parameter.dotDotDotToken) return [];
  const calls = callersOf(code, fn);
  const passesUnknown = (call: (typeof calls)[number]): boolean =>
    call.arguments?.some((each) => ts.isSpreadElement(each) || isFunctionItself(code, each, fn)) ?? false;
  if (calls.some(passesUnknown)) return [];
  return calls.map((call) => {
    const node = call.arguments?.[fn.parameters.indexOf(parameter)] ?? parameter.initializer;
    return node ? { node } : { node: call, isMissing: true };
  });
}

function isFunctionItself(code: Code, argument: ts.Node, fn: Fn): boolean {
  return bare(argument) === fn || functionIn(declarationOf(code, argument)) === fn;
}

function valuesOfProperty(code: Code, { receiver, name }: Access, depth: number): Source[] {
  const wholes = trace(code, { node: receiver }, new Set(), depth + 4).filter(({ isMissing }) => !isMissing);
  const values = wholes.map(({ node, keptBy }): Source | undefined => {
    const property = ts.isObjectLiteralExpression(node) && node.properties.findLast((each) => nameOf(each) === name);
    if (property) return { node: valueOf(property), keptBy };
    return typeOf(code, node).getProperty(name) ? undefined : { node, isMissing: true, keptBy };
  });
  if (values.every((value) => !value)) return [];
  return values.map((value, index) => value ?? { ...(wholes[index] as Source), node: receiver });
}

/** Nothing, unless each object that can get the message is known, and none of them ever changes its answer. */
function valuesOfMember(code: Code, access: Access, isCalled: boolean): Source[] {
  const values = objectsBehind(code, access).map((object) =>
    ts.isClassLike(object)
      ? valuesInClass(code, object, access.name, isCalled)
      : valuesInLiteral(object, access.name, isCalled),
  );
  return values.includes(undefined) ? [] : values.flatMap((each) => each ?? []);
}

function objectsBehind(code: Code, { receiver }: Access): (ts.ClassLikeDeclaration | ts.ObjectLiteralExpression)[] {
  const type = typeOf(code, receiver);
  const owner = classOf(type) ?? (isThis(receiver) ? classAround(receiver) : undefined);
  if (owner) return [...new Set([...descendantsOf(code, owner), ...ancestryOf(code, owner)])];
  const fits = (candidate: ts.Type): boolean => code.checker.isTypeAssignableTo(candidate, type);
  return [
    ...new Set(
      projectClasses(code)
        .filter((each) => fits(instanceTypeOf(code, each)))
        .flatMap((each) => ancestryOf(code, each)),
    ),
    ...literalsWithMethods(code).filter((each) => fits(code.checker.getTypeAtLocation(each))),
  ];
}

export const literalsWithMethods = oncePerProject((code) =>
  sourceFiles(code)
    .flatMap(nodesIn)
    .filter(ts.isObjectLiteralExpression)
    .filter((literal) => kindOf(code, code.checker.getTypeAtLocation(literal)) === "peer"),
);

function valuesInLiteral(literal: ts.ObjectLiteralExpression, name: string, isCalled: boolean): Source[] | undefined {
  const property = literal.properties.find((each) => nameOf(each) === name);
  const fn = functionIn(property);
  const node = fn ? (isCalled || ts.isGetAccessor(fn)) && soleExpressionOf(fn) : property && valueOf(property);
  return node ? [{ node, keptBy: literal }] : undefined;
}

function valuesInClass(
  code: Code,
  owner: ts.ClassLikeDeclaration,
  name: string,
  isCalled: boolean,
): Source[] | undefined {
  const writes = nodesIn(owner).filter((node) => {
    const access = accessOf(node);
    return access?.name === name && isWritten(node) && classOf(typeOf(code, access.receiver)) === owner;
  });
  const assigned = writes.map((write) => {
    const { parent } = wrapped(write);
    return isAssignment(parent) && ts.isConstructorDeclaration(functionAround(write) ?? owner)
      ? parent.right
      : undefined;
  });
  const declared = [...new Set([...fieldsOf(owner), ...owner.members])]
    .filter((member) => nameOf(member) === name)
    .flatMap((member): (ts.Node | undefined)[] => {
      const fn = functionIn(member);
      if (fn) return [isCalled || ts.isGetAccessor(fn) ? soleExpressionOf(fn) : undefined];
      if (ts.isParameter(member)) return [member];
      return ts.isPropertyDeclaration(member) && member.initializer ? [member.initializer] : [];
    });
  const values = [...declared, ...assigned];
  return values.includes(undefined) ? undefined : values.flatMap((node) => (node ? { node, keptBy: owner } : []));
}

/** The text of a literal or of an enum's member, the same however it is spelled. */
export function constantOf(code: Code, { node, isMissing }: Source): string | undefined {
  if (isMissing) return "undefined";
  if (ts.isStringLiteralLike(node)) return JSON.stringify(node.text);
  if (
    ts.isNumericLiteral(node) ||
    /^(true|false|null|undefined)$/.test(ts.tokenToString(node.kind) ?? nameOf(node) ?? "")
  )
    return node.getText();
  const declaration = ts.isPropertyAccessExpression(node) && !callOf(node) ? declarationOf(code, node) : undefined;
  if (declaration && ts.isEnumMember(declaration)) return JSON.stringify(nameOf(declaration));
  const type = declaration && ts.isPropertyDeclaration(declaration) ? typeOf(code, node) : undefined;
  return type?.isLiteral() ? JSON.stringify(type.value) : undefined;
}
