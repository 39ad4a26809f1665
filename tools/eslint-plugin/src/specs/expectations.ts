import type { Code } from "../code/code.js";
import { accessOf, pathOf } from "../code/origins.js";
import { bare, contains } from "../code/syntax.js";
import { ts } from "../code/typescript.js";

/** `expect(subject).not.matcher(args)`, or the same around `expectConversation`. */
export interface Expectation {
  node: ts.CallExpression;
  subjects: readonly ts.Expression[];
  matcher: string;
  args: readonly ts.Expression[];
  negated: boolean;
  isConversation: boolean;
}

export function opensExpectation(code: Code, node: ts.Node): boolean {
  return (
    ts.isCallExpression(node) &&
    /^(expect(\.soft|\.poll)?|expectConversation)$/.test(pathOf(code, node.expression) ?? "")
  );
}

export function expectationOf(code: Code, node: ts.Node): Expectation | undefined {
  if (!ts.isCallExpression(node)) return undefined;
  const words: string[] = [];
  let start = bare(node.expression);
  for (let access = accessOf(start); access; access = accessOf(start)) {
    words.push(access.name);
    start = bare(access.receiver);
  }
  const [matcher] = words;
  if (!matcher || !ts.isCallExpression(start) || !opensExpectation(code, start)) return undefined;
  const isConversation = pathOf(code, start.expression) === "expectConversation";
  return {
    node,
    subjects: start.arguments,
    matcher,
    args: node.arguments,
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
