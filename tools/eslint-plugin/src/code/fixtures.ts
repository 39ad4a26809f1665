import type { Code } from "./code.js";
import { accessOf, declarationOf, originOf, pathOf } from "./origins.js";
import { oncePerProject, testFiles } from "./project.js";
import { bare, type Fn, functionIn, nameOf, nodesIn, valueOf } from "./syntax.js";
import { ts } from "./typescript.js";

/** What `test.extend` gives for `user` in `({ user }) => …`. Nothing if the node takes no fixture. */
export function fixtureValuesOf(code: Code, node: ts.Node): ts.Node[] {
  const access = accessOf(node);
  if (!access || !ts.isObjectBindingPattern(access.receiver) || !ts.isParameter(access.receiver.parent)) return [];
  const call = ts.findAncestor(access.receiver, ts.isCallExpression);
  if (!call || !isExtendedTest(code, call)) return [];
  return fixtures(code)
    .filter(({ name }) => name === access.name)
    .flatMap(({ definition }) => valuesGivenBy(code, definition));
}

/** It is a call of `extend`, or of what that made, as in `test.concurrent(…)`. */
function isExtendedTest(code: Code, node: ts.Node, depth = 0): boolean {
  const origin = originOf(code, node);
  const access = accessOf(origin);
  if (access?.name === "extend") return true;
  const inner = ts.isCallExpression(origin) ? origin.expression : access?.receiver;
  return inner !== undefined && depth < 8 && isExtendedTest(code, inner, depth + 1);
}

/** From both `extend({ name: definition })` and `extend("name", definition)`. */
const fixtures = oncePerProject((code) =>
  testFiles(code)
    .flatMap(nodesIn)
    .filter(ts.isCallExpression)
    .filter(({ expression }) => accessOf(expression)?.name === "extend" && pathOf(code, expression) !== "expect.extend")
    .flatMap(({ arguments: [first, ...rest] }): { name?: string; definition: ts.Node }[] => {
      if (!first) return [];
      if (ts.isStringLiteralLike(first)) return rest.slice(-1).map((definition) => ({ name: first.text, definition }));
      const properties = ts.isObjectLiteralExpression(first) ? first.properties : [];
      return properties.map((property) => ({ name: nameOf(property), definition: valueOf(property) }));
    }),
);

/** A fixture is a value, or a function that hands its value to `use` or returns it. */
function valuesGivenBy(code: Code, definition: ts.Node): ts.Node[] {
  const node = bare(definition);
  const fn = functionIn(node);
  if (!fn) return [node];
  const used = nodesIn(fn)
    .filter(ts.isCallExpression)
    .filter(({ expression }) => fn.parameters[1] && declarationOf(code, expression) === fn.parameters[1])
    .flatMap((call) => call.arguments.slice(0, 1));
  return used.length > 0 ? used : returnedBy(fn);
}

function returnedBy(fn: Fn): ts.Node[] {
  if (!ts.isBlock(fn.body)) return [fn.body];
  return fn.body.statements.filter(ts.isReturnStatement).flatMap(({ expression }) => expression ?? []);
}
