import type { Code } from "../code/code.js";
import { typeOf } from "../code/kinds.js";
import { accessOf, declarationOf, originOf } from "../code/origins.js";
import { nameOf, returnsOf, valueOf } from "../code/syntax.js";
import { ts } from "../code/typescript.js";
import { mockingVerbOf, spyingOf, unconfigured } from "./mocks.js";
import { helperNamedBy } from "./tests.js";

/** An object or one of its members, whatever name a test knows it by. */
export interface Target {
  /** Where the object is made. */
  root: ts.Node;
  members: string[];
  /** The call of the helper that made it. Two calls of one helper make two objects. */
  madeBy?: ts.Node;
}

export function targetOf(code: Code, node: ts.Node, depth = 0): Target {
  const origin = originOf(code, node);
  if (depth > 12) return { root: origin, members: [] };
  const follow = (next: ts.Node): Target => targetOf(code, next, depth + 1);
  if (unconfigured(origin) !== origin) return follow(unconfigured(origin));
  const spying = spyingOf(code, origin);
  const access = spying ? { receiver: spying.object, name: spying.member } : accessOf(origin);
  if (access) {
    const whole = follow(access.receiver);
    const part = whole.members.length === 0 ? propertyOf(whole.root, access.name) : undefined;
    return part ? { madeBy: whole.madeBy, ...follow(part) } : { ...whole, members: [...whole.members, access.name] };
  }
  if (ts.isCallExpression(origin)) {
    const [argument] = origin.arguments;
    if (argument && mockingVerbOf(code, origin) === "mocked") return follow(argument);
    const helper = helperNamedBy(code, origin.expression);
    const [returned] = helper ? returnsOf(helper) : [];
    if (returned) return { ...follow(returned), madeBy: origin };
  }
  return { root: (ts.isIdentifier(origin) && declarationOf(code, origin)) || origin, members: [] };
}

function propertyOf(root: ts.Node, name: string): ts.Node | undefined {
  const property = ts.isObjectLiteralExpression(root)
    ? root.properties.find((each) => nameOf(each) === name)
    : undefined;
  return property && valueOf(property);
}

export function haveOneRoot(first: Target, second: Target): boolean {
  return first.root === second.root && (!first.madeBy || !second.madeBy || first.madeBy === second.madeBy);
}

export function areSame(first: Target, second: Target): boolean {
  return haveOneRoot(first, second) && first.members.join() === second.members.join();
}

/** The signature of the method that a mock function replaces, as its role declares it. */
export function signatureOf(code: Code, method: ts.Node): ts.Signature | undefined {
  const origin = originOf(code, unconfigured(method));
  const spying = spyingOf(code, unconfigured(origin));
  const access = spying ? { receiver: spying.object, name: spying.member } : accessOf(origin);
  const member = access && typeOf(code, access.receiver).getProperty(access.name);
  return (member ? code.checker.getTypeOfSymbol(member) : typeOf(code, origin)).getCallSignatures()[0];
}
