import { parameterFor } from "../code/callers.js";
import type { Code } from "../code/code.js";
import { isHelper } from "../code/helpers.js";
import { classOf, descendantsOf, instanceTypeOf, isNamed, typeNameOf, typeOf } from "../code/kinds.js";
import { mutatedBy } from "../code/mutations.js";
import { accessOf, declarationOf, originOf } from "../code/origins.js";
import { placeOf } from "../code/places.js";
import { isPrivate } from "../code/public-api.js";
import {
  fieldsOf,
  functionAround,
  hasModifier,
  hasOperator,
  isAssignment,
  isPublic,
  methodsOf,
  nameOf,
  nodesIn,
  returnsOf,
  wrapped,
} from "../code/syntax.js";
import { ts } from "../code/typescript.js";
import { certainIf, defineDesignRule, type Finding, names } from "../rule.js";

const WHY = "Many objects share a value, so a change surprises all of them.";

export const noMutableValue = defineDesignRule<{ types: string[] }>({
  description: "Keep a value the same for all of its life",
  options: { types: names },
  messages: {
    writable: `Anyone can assign to \`{{name}}\`. ${WHY} Make the field readonly.`,
    changed: `This changes \`{{name}}\` after the value was made. ${WHY} Return a new value instead.`,
    kept: `The value keeps the caller's \`{{name}}\`, which the caller can still change. ${WHY} Keep a copy.`,
    leaked: `This exposes the value's own \`{{name}}\`, which the caller can change. ${WHY} Return a copy.`,
  },
  *find(code, { types }) {
    for (const value of nodesIn(code.file).filter(ts.isClassLike)) {
      const isValue = (type: ts.Type): unknown => (types ? isNamed(code, type, types) : type.getProperty("equals"));
      if (!descendantsOf(code, value).some((each) => isValue(instanceTypeOf(code, each)))) continue;
      yield* changes(code, value);
      // Only its owner can get at a private class.
      if (isPrivate(code, value)) continue;
      yield* openings(code, value);
      yield* keptArguments(code, value);
    }
  },
});

function finding(messageId: string, at: ts.Node, name = ""): Finding {
  return { at, messageId, data: { name } };
}

function canChange(code: Code, type: ts.Type): boolean {
  return /^(Array|Map|Set|Date|Buffer|\w+\d+Array)$/.test(typeNameOf(code, type));
}

/** The field of this class that an expression is, or is a part of. */
function fieldBehind(code: Code, node: ts.Node, value: ts.Node, depth = 0): string | undefined {
  const origin = originOf(code, node);
  const access = accessOf(origin);
  const receiver = access && typeOf(code, access.receiver);
  // A static field, such as a cache of instances, is no part of any one value.
  if (receiver && classOf(receiver) === value) return receiver.getProperty("prototype") ? undefined : access.name;
  const whole = access?.receiver ?? (ts.isElementAccessExpression(origin) ? origin.expression : undefined);
  return whole && depth < 8 ? fieldBehind(code, whole, value, depth + 1) : undefined;
}

function* openings(code: Code, value: ts.ClassLikeDeclaration): Iterable<Finding> {
  for (const field of fieldsOf(value).filter(isPublic)) {
    if (!hasModifier(field, ts.ModifierFlags.Readonly)) yield finding("writable", field, nameOf(field));
    else if (canChange(code, typeOf(code, field))) yield finding("leaked", field, nameOf(field));
  }
  for (const { fn } of methodsOf(value).filter(({ member }) => isPublic(member))) {
    for (const returned of returnsOf(fn)) {
      const field = fieldBehind(code, returned, value);
      const offered = fn.type ? code.checker.getTypeFromTypeNode(fn.type) : typeOf(code, returned);
      if (field && canChange(code, offered)) yield finding("leaked", returned, field);
    }
  }
}

function* changes(code: Code, value: ts.ClassLikeDeclaration): Iterable<Finding> {
  for (const node of nodesIn(value)) {
    const target = mutatedBy(code, node) ?? mutatedThroughHelper(code, node);
    const fn = functionAround(node);
    if (!target || !fn || ts.isConstructorDeclaration(fn)) continue;
    const name =
      classOf(typeOf(code, target)) === value ? (accessOf(node)?.name ?? "this") : fieldBehind(code, target, value);
    // `this.#text ??= …` most likely keeps a result for later, which nobody can observe.
    if (name)
      yield { ...finding("changed", node, name), certainty: certainIf(!hasOperator(wrapped(node).parent, "??=")) };
  }
}

function mutatedThroughHelper(code: Code, call: ts.Node): ts.Node | undefined {
  if (!ts.isCallExpression(call)) return undefined;
  return call.arguments.find((argument) => {
    const parameter = accessOf(originOf(code, argument)) && parameterFor(code, call, argument);
    const mutated = parameter ? nodesIn(parameter.parent).flatMap((node) => mutatedBy(code, node) ?? []) : [];
    return mutated.some((target) => declarationOf(code, originOf(code, target)) === parameter);
  });
}

/** Behind a private constructor, what counts is what the class's own methods pass to it. */
function* keptArguments(code: Code, value: ts.ClassLikeDeclaration): Iterable<Finding> {
  const constructor = value.members.find(ts.isConstructorDeclaration);
  if (!constructor) return;
  const stored = nodesIn(constructor)
    .filter(isAssignment)
    .map(({ right }) => declarationOf(code, originOf(code, right)));
  const creations = nodesIn(value)
    .filter(ts.isNewExpression)
    .filter((each) => classOf(typeOf(code, each)) === value);
  for (const [index, parameter] of constructor.parameters.entries()) {
    if (!fieldsOf(value).includes(parameter) && !stored.includes(parameter)) continue;
    const sources =
      isPublic(constructor) && !hasModifier(value, ts.ModifierFlags.Abstract)
        ? [parameter.name]
        : creations.flatMap((each) => each.arguments?.[index] ?? []);
    for (const source of sources.filter((each) => belongsToCaller(code, each)))
      yield finding("kept", source, source.getText());
  }
}

function belongsToCaller(code: Code, node: ts.Node): boolean {
  const parameter = declarationOf(code, originOf(code, node));
  if (!parameter || !ts.isParameter(parameter) || parameter.dotDotDotToken) return false;
  if (isHelper(code, placeOf(parameter))) return false;
  const type = typeOf(code, node);
  return canChange(code, type) || /^Readonly(Array|Map|Set)$/.test(typeNameOf(code, type));
}
