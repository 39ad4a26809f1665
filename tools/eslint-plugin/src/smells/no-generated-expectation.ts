import type { Code } from "../code/code.js";
import { declarationOf, isReference, originOf, pathOf } from "../code/origins.js";
import { functionIn, nodesIn } from "../code/syntax.js";
import { ts } from "../code/typescript.js";
import { defineRule } from "../rule.js";
import { type Expectation, expectationsAmong, isEqualityCheck } from "../specs/expectations.js";
import { isTestCode } from "../specs/tests.js";

/** In characters other than white space. A screenful can be read and checked. */
const LONGEST_SNAPSHOT = 500;
const LONGEST_VALUE = 2000;

const WHY = "It records what the code does today, bugs included, and nobody has decided that this is right.";
const ADVICE = "Test one behaviour at a time, and write the result that you expect.";

export const noGeneratedExpectation = defineRule({
  description: "Expect a result that somebody chose",
  messages: {
    stored: `The expected result is kept in a generated file. ${WHY} ${ADVICE}`,
    unwritten: `This snapshot is empty, so Vitest will fill it in. ${WHY} ${ADVICE}`,
    long: `The expected result has {{length}} characters, too many for a person to write or check. ${WHY} ${ADVICE}`,
    hashed: `The expected result is a hash, which nobody can read. ${WHY} ${ADVICE}`,
  },
  *find(code) {
    for (const expectation of expectationsAmong(code, nodesIn(code.file))) {
      const [expected] = expectation.args.slice(-1);
      const length = expected ? lengthOf(code, expected) : 0;
      const messageId = objectionTo(code, expectation, length);
      const { node } = expectation;
      const callee = ts.isCallExpression(node) ? node.expression : node;
      const at = ts.isPropertyAccessExpression(callee) ? callee.name : callee;
      if (messageId) yield { at, messageId, data: { length: `${length}` } };
    }
  },
});

function objectionTo(code: Code, expectation: Expectation, length: number): string | undefined {
  const { matcher, subjects, args } = expectation;
  if (matcher.endsWith("InlineSnapshot")) {
    if (!args.some(ts.isStringLiteralLike)) return "unwritten";
    if (length > LONGEST_SNAPSHOT) return "long";
  } else if (matcher.endsWith("Snapshot")) return "stored";
  else if (!isEqualityCheck(expectation)) return undefined;
  if (length > LONGEST_VALUE) return "long";
  const [actual, expected] = [subjects, args].map((side) => side.flatMap((each) => nodesBehind(code, each)));
  const calls = (nodes: ts.Node[] | undefined, name: RegExp): boolean =>
    nodes?.some((node) => ts.isCallExpression(node) && name.test(pathOf(code, node.expression) ?? "")) ?? false;
  const HASHES = /^(createHash|hash)$/;
  if (calls(actual, HASHES) && !calls(expected, HASHES)) return "hashed";
  const isBesideSpec = expected?.some(
    (node) => ts.isMetaProperty(node) || /^__dirname$|^["'`](\.\/)?spec\//.test(node.getText()),
  );
  return isBesideSpec && calls(expected, /readFile(Sync)?$/) ? "stored" : undefined;
}

/** The expression, and the constants and helpers of the spec that it uses. */
function nodesBehind(code: Code, expression: ts.Node): ts.Node[] {
  const roots = new Set([expression]);
  for (const root of roots) {
    for (const name of nodesIn(root).filter(isReference)) {
      const declaration = declarationOf(code, name);
      if (declaration && isTestCode(code, declaration)) roots.add(functionIn(declaration) ?? originOf(code, name));
    }
  }
  return [...roots].flatMap(nodesIn);
}

/** Of a value that is written out, in the spec or in a JSON file. One that is computed has no length. */
function lengthOf(code: Code, expected: ts.Node): number {
  const origin = originOf(code, expected);
  const module = declarationOf(code, origin)?.getSourceFile();
  const isWrittenOut =
    ts.isStringLiteralLike(origin) || ts.isArrayLiteralExpression(origin) || ts.isObjectLiteralExpression(origin);
  const text = module?.fileName.endsWith(".json") ? module.text : isWrittenOut ? origin.getText() : "";
  return text.replace(/\s/g, "").length;
}
