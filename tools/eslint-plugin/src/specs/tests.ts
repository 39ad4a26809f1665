import { type Code, codeAround, codeIn, isForeign, oncePerFile, oncePerNode } from "../code/code.js";
import { accessOf, declarationOf, isReference, originOf, pathOf } from "../code/origins.js";
import { isTestFile, testFiles } from "../code/project.js";
import { contains, type Fn, functionAround, functionIn, nodesIn } from "../code/syntax.js";
import { ts } from "../code/typescript.js";

/** A test or a hook. */
export interface Block {
  call: ts.CallExpression;
  fn: Fn;
  /** Such as `it` or `beforeEach`. */
  name: string;
}

const MODIFIERS = /^(only|skip|concurrent|sequential|fails|each|for|skipIf|runIf|prop|extend|shuffle)$/;

/** `["it", "only", "each"]` for `it.only.each(rows)(…)`, and `["test", "extend"]` for what `test.extend` made. */
export function wordsOf(code: Code, callee: ts.Node, depth = 0): string[] {
  const node = originOf(code, callee);
  if (depth > 8) return [];
  if (ts.isCallExpression(node)) return wordsOf(code, node.expression, depth + 1);
  if (ts.isTaggedTemplateExpression(node)) return wordsOf(code, node.tag, depth + 1);
  const access = accessOf(node);
  if (access && MODIFIERS.test(access.name)) return [...wordsOf(code, access.receiver, depth + 1), access.name];
  return [pathOf(code, node) ?? ""];
}

const blocksIn = oncePerFile((code): Block[] =>
  nodesIn(code.file)
    .filter(ts.isCallExpression)
    .flatMap((call) => {
      const [name = ""] = wordsOf(code, call.expression);
      const isModifier =
        MODIFIERS.test(accessOf(call.expression)?.name ?? "") &&
        !ts.isStringLiteralLike(call.arguments[0] ?? call) &&
        !ts.isExpressionStatement(call.parent);
      if (isModifier || !/^(it|test|(before|after)(Each|All))$/.test(name)) return [];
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

/** The tests of all the project's spec files. */
export const allTests = oncePerFile((code) => testFiles(code).flatMap((file) => testsIn(codeIn(code.program, file))));

/** The tests that run this file's code: its own, or those of the other files if it holds only helpers. */
export function testsUsing(code: Code): Block[] {
  return testsIn(code).length > 0 ? testsIn(code) : allTests(code);
}

export function hooksIn(code: Code, when: "before" | "after"): Block[] {
  return blocksIn(code).filter(({ name }) => name.startsWith(when));
}

/** The hooks that run before a test, or those of outer suites that run before a hook. */
export function setUpOf(code: Code, block: Block): Block[] {
  const suite = suiteOf(block.call);
  return installedHooks(codeAround(code, block.call))
    .filter(({ hook, within }) => hook !== block && contains(within, block.call))
    .filter(({ within }) => !(block.name.startsWith("before") && within === suite))
    .map(({ hook }) => hook);
}

function suiteOf(node: ts.Node): ts.Node {
  return functionAround(node) ?? node.getSourceFile();
}

/** A suite may get its hooks from a helper, as in `useFakeTime()`. */
const installedHooks = oncePerFile((code) => [
  ...hooksIn(code, "before").map((hook) => ({ hook, within: suiteOf(hook.call) })),
  ...nodesIn(code.file)
    .filter(ts.isCallExpression)
    .flatMap((call) => {
      const helper = ts.isIdentifier(call.expression) ? helperNamedBy(code, call.expression) : undefined;
      const hooks = helper ? hooksIn(codeAround(code, helper), "before") : [];
      return hooks.filter((hook) => suiteOf(hook.call) === helper).map((hook) => ({ hook, within: suiteOf(call) }));
    }),
]);

/** It runs once for each row of a table, or for each generated value. */
export function isRepeated(code: Code, { call, fn }: Block): boolean {
  const repeats = (node: ts.Node): boolean =>
    ts.isIterationStatement(node, false) ||
    (ts.isCallExpression(node) &&
      (accessOf(node.expression)?.name === "forEach" ||
        wordsOf(code, node.expression).some((word) => /^(each|for|prop)$/.test(word))));
  const isProperty = (node: ts.Node): boolean =>
    ts.isCallExpression(node) && /(^|\.)(asyncP|p)roperty$/.test(pathOf(code, node.expression) ?? "");
  return ts.findAncestor(call, repeats) !== undefined || reachOf(code, fn).some(isProperty);
}

export function titleOf({ call }: Block): string {
  const [title] = call.arguments;
  return title && ts.isStringLiteralLike(title) ? title.text : (title?.getText() ?? "");
}

/** Written for the tests, as a helper or a fake is, and not part of what they test. */
export function isTestCode({ file }: Code, node: ts.Node): boolean {
  const home = node.getSourceFile();
  return home === file || (!isForeign(home) && isTestFile(home));
}

/** The helper function, or the method of a hand-written fake, that a name stands for. */
export function helperNamedBy(code: Code, node: ts.Node): Fn | undefined {
  const helper = functionIn(declarationOf(code, node));
  return helper && isTestCode(code, helper) ? helper : undefined;
}

/** The nodes of a function, and of the helpers that it uses. */
export const reachOf = oncePerNode((asker, start: Fn): ts.Node[] => {
  const code = codeAround(asker, start);
  const functions = new Set([start]);
  for (const fn of functions) {
    for (const node of nodesIn(fn)) {
      const isCallee = ts.isCallExpression(node.parent) && node.parent.expression === node;
      const helper = isCallee || isReference(node) ? helperNamedBy(code, node) : undefined;
      if (helper) functions.add(helper);
    }
  }
  return [...new Set([...functions].flatMap(nodesIn))];
});

/** All the test code that runs for a test, its set-up included. */
export function runOf(code: Code, test: Block): ts.Node[] {
  return [...new Set([...setUpOf(code, test), test].flatMap(({ fn }) => reachOf(code, fn)))];
}
