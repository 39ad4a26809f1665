import type { Code } from "../code/code.js";
import { accessOf, originOf, pathOf } from "../code/origins.js";
import { bare, contains } from "../code/syntax.js";
import { ts } from "../code/typescript.js";

/** `expect(subject).not.matcher(args)`, or the same around `expectConversation`. */
export interface Expectation {
  node: ts.Node;
  subjects: readonly ts.Expression[];
  matcher: string;
  args: readonly ts.Expression[];
  negated: boolean;
  isConversation: boolean;
}

/** Chai's matchers that need no call, as in `expect(done).to.be.true`. */
const CHAI_PROPERTY =
  /^(true|false|null|undefined|NaN|ok|exist|empty|finite|frozen|sealed|extensible|called(Once|Twice|Thrice)?)$/;

export function opensExpectation(code: Code, node: ts.Node): boolean {
  return (
    ts.isCallExpression(node) &&
    /^(expect(\.soft|\.poll)?|expectConversation)$/.test(pathOf(code, node.expression) ?? "")
  );
}

export function expectationOf(code: Code, node: ts.Node): Expectation | undefined {
  const isCall = ts.isCallExpression(node);
  if (!isCall && !(ts.isPropertyAccessExpression(node) && CHAI_PROPERTY.test(node.name.text))) return undefined;
  const words: string[] = [];
  let start = isCall ? bare(node.expression) : node;
  for (let access = accessOf(start); access; access = accessOf(start)) {
    words.push(access.name);
    start = bare(access.receiver);
  }
  // `const check = expect(result)`.
  start = originOf(code, start);
  const [matcher] = words;
  if (!matcher || !ts.isCallExpression(start) || !opensExpectation(code, start)) return undefined;
  const isConversation = pathOf(code, start.expression) === "expectConversation";
  return {
    node,
    subjects: start.arguments,
    matcher,
    args: isCall ? node.arguments : [],
    negated: words.includes("not"),
    isConversation,
  };
}

export function expectationsAmong(code: Code, nodes: ts.Node[]): Expectation[] {
  return nodes.flatMap((node) => expectationOf(code, node) ?? []);
}

/** The expectation whose matcher has the node among its arguments, however deep. */
export function expectationOver(code: Code, node: ts.Node): Expectation | undefined {
  const call = ts.findAncestor(
    node,
    (each) => expectationOf(code, each)?.args.some((arg) => contains(arg, node)) ?? false,
  );
  return call && expectationOf(code, call);
}

export function isAboutCalls({ matcher }: Expectation): boolean {
  return /Called|^to(Have)?(Last|Nth)?Return/.test(matcher);
}

/** It passes when the subject equals the argument. */
export function isEqualityCheck({ matcher, negated, isConversation }: Expectation): boolean {
  return (
    !negated &&
    !isConversation &&
    /^(to(Be|Equal|StrictEqual|BeCloseTo|MatchObject|Contain)|eq|eql|equals?)$/.test(matcher)
  );
}
