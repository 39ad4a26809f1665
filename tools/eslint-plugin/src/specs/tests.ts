import { type Code, isForeign, oncePerFile } from "../code/code.js";
import { accessOf, declarationOf, isReference, originOf, pathOf } from "../code/origins.js";
import { bare, contains, type Fn, functionAround, functionIn, nodesIn } from "../code/syntax.js";
import { ts } from "../code/typescript.js";

/** A test or a hook. */
export interface Block {
  call: ts.CallExpression;
  fn: Fn;
  /** Such as `it` or `beforeEach`. */
  name: string;
}

const MODIFIERS = /^(only|skip|concurrent|sequential|fails|each|for|skipIf|runIf|prop)$/;

/** `it` for `it(…)`, `it.only(…)` and `it.each(rows)(…)` alike. */
function runnerNameOf(code: Code, callee: ts.Node): string | undefined {
  const node = bare(callee);
  if (ts.isCallExpression(node)) return runnerNameOf(code, node.expression);
  if (ts.isTaggedTemplateExpression(node)) return runnerNameOf(code, node.tag);
  const access = accessOf(node);
  return access && MODIFIERS.test(access.name) ? runnerNameOf(code, access.receiver) : pathOf(code, node);
}

const blocksIn = oncePerFile((code): Block[] =>
  nodesIn(code.file)
    .filter(ts.isCallExpression)
    .flatMap((call) => {
      const name = runnerNameOf(code, call.expression) ?? "";
      if (!/^(it|test|(before|after)(Each|All))$/.test(name)) return [];
      const [fn] = call.arguments.flatMap((argument) => functionNamedBy(code, argument) ?? []);
      return fn ? [{ call, fn, name }] : [];
    }),
);

export function functionNamedBy(code: Code, node: ts.Node): Fn | undefined {
  const origin = originOf(code, node);
  return functionIn(origin) ?? functionIn(declarationOf(code, origin));
}

export function testsIn(code: Code): Block[] {
  return blocksIn(code).filter(({ name }) => name === "it" || name === "test");
}

export function hooksIn(code: Code, when: "before" | "after"): Block[] {
  return blocksIn(code).filter(({ name }) => name.startsWith(when));
}

/** The hooks that run before a test, or those of outer suites that run before a hook. */
export function setUpOf(code: Code, block: Block): Block[] {
  const suiteOf = ({ call }: Block): ts.Node => functionAround(call) ?? code.file;
  return hooksIn(code, "before").filter(
    (hook) =>
      contains(suiteOf(hook), block.call) && !(block.name.startsWith("before") && suiteOf(hook) === suiteOf(block)),
  );
}

export function titleOf({ call }: Block): string {
  const [title] = call.arguments;
  return title && ts.isStringLiteralLike(title) ? title.text : (title?.getText() ?? "");
}

/** Written for the tests, as a helper or a fake is, and not part of what they test. */
export function isTestCode({ file }: Code, node: ts.Node): boolean {
  const home = node.getSourceFile();
  if (home === file) return true;
  const folder = home.fileName.split("/").findLast((part) => /^(src|lib|specs?|tests?|__\w+__)$/.test(part));
  return !isForeign(home) && folder !== undefined && folder !== "src" && folder !== "lib";
}

/** The helper function, or the method of a hand-written fake, that a name stands for. */
export function helperNamedBy(code: Code, node: ts.Node): Fn | undefined {
  const helper = functionIn(declarationOf(code, node));
  return helper && isTestCode(code, helper) ? helper : undefined;
}

const reaches = oncePerFile(() => new Map<Fn, ts.Node[]>());

/** The nodes of a function, and of the helpers that it uses. */
export function reachOf(code: Code, start: Fn): ts.Node[] {
  const known = reaches(code).get(start);
  if (known) return known;
  const functions = new Set([start]);
  for (const fn of functions) {
    for (const node of nodesIn(fn)) {
      const isCallee = ts.isCallExpression(node.parent) && node.parent.expression === node;
      const helper = isCallee || isReference(node) ? helperNamedBy(code, node) : undefined;
      if (helper) functions.add(helper);
    }
  }
  const nodes = [...new Set([...functions].flatMap(nodesIn))];
  reaches(code).set(start, nodes);
  return nodes;
}

/** All the test code that runs for a test, its set-up included. */
export function runOf(code: Code, test: Block): ts.Node[] {
  return [...new Set([...setUpOf(code, test), test].flatMap(({ fn }) => reachOf(code, fn)))];
}
