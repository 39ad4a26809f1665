import { type Code, isForeign, oncePerNode } from "./code.js";
import { ancestryOf, descendantsOf } from "./kinds.js";
import { accessOf } from "./origins.js";
import { callOf, type Fn, functionAround, isCallOrNew, isFunction, nameOf, nodesIn, wrapped } from "./syntax.js";
import { ts } from "./typescript.js";
import { mentionsOf, usesOf } from "./uses.js";

export type Call = ts.CallExpression | ts.NewExpression;

/**
 * The calls that run a function, with those of a built-in such as `map` that is handed it. There are none if it may
 * also run from a place that cannot be found.
 */
export const callersOf = oncePerNode((code, fn: Fn): Call[] => {
  if (ts.isConstructorDeclaration(fn)) return creationsOf(code, fn);
  const holder = ts.isFunctionExpression(fn) || ts.isArrowFunction(fn) ? wrapped(fn).parent : fn;
  // A method of an object literal is mostly called through an interface, so only its name tells.
  if (ts.isObjectLiteralElement(holder) && ts.isObjectLiteralExpression(holder.parent))
    return mentionsOf(code, fn, nameOf(holder) ?? "").flatMap((use) => callOf(use) ?? []);
  const isNamed = holder === fn || ts.isPropertyDeclaration(holder);
  return callsThrough(code, isNamed ? usesOf(code, holder) : [fn], []) ?? [];
});

/** It is written as the argument of a built-in such as `map`. */
export function isCallback(code: Code, fn: Fn): boolean {
  const { parent } = wrapped(fn);
  return isCallOrNew(parent) && parameterFor(code, parent, wrapped(fn)) === undefined;
}

function callsThrough(code: Code, values: ts.Node[], seen: ts.Node[]): Call[] | undefined {
  const calls = values.map((each): Call[] | undefined => {
    const value = wrapped(each);
    const { parent } = value;
    const through = (name: ts.Node): Call[] | undefined =>
      seen.includes(name) ? [] : callsThrough(code, usesOf(code, name), [...seen, name]);
    if (ts.isVariableDeclaration(parent)) return through(parent);
    if (!isCallOrNew(parent)) return undefined;
    if (parent.expression === value) return [parent];
    const parameter = parameterFor(code, parent, value);
    if (!parameter) return /^(push|set|add)$/.test(accessOf(parent.expression)?.name ?? "") ? undefined : [parent];
    const isKept = ts.isParameterPropertyDeclaration(parameter, parameter.parent) || !isFunction(parameter.parent);
    return isKept ? undefined : through(parameter);
  });
  return calls.includes(undefined) ? undefined : calls.flatMap((each) => each ?? []);
}

/** The parameter of the author's own function that takes this argument. */
export function parameterFor(code: Code, call: Call, argument: ts.Node): ts.ParameterDeclaration | undefined {
  const callee = code.checker.getResolvedSignature(call)?.getDeclaration() as ts.SignatureDeclaration | undefined;
  const index = call.arguments?.indexOf(argument as ts.Expression) ?? -1;
  return callee && !isForeign(callee) ? callee.parameters[index] : undefined;
}

/** Each `new` and each `super(…)` that runs a constructor. */
function creationsOf(code: Code, constructor: ts.ConstructorDeclaration): Call[] {
  const nearestFrom = (classes: ts.ClassLikeDeclaration[]): ts.Node | undefined =>
    classes.flatMap(({ members }) => members.filter(ts.isConstructorDeclaration).filter(isFunction))[0];
  return descendantsOf(code, constructor.parent).flatMap((each): Call[] => {
    const ancestry = ancestryOf(code, each);
    if (nearestFrom(ancestry) === constructor) return usesOf(code, each).flatMap((use) => callOf(use) ?? []);
    if (nearestFrom(ancestry.slice(1)) !== constructor) return [];
    return nodesIn(each)
      .filter(ts.isCallExpression)
      .filter((call) => call.expression.kind === ts.SyntaxKind.SuperKeyword && functionAround(call)?.parent === each);
  });
}
