import type { Code } from "../code/code.js";
import { accessOf, referencesTo } from "../code/origins.js";
import { hasModifier, isAssignment, isWritten, nodesIn, quote, wrapped } from "../code/syntax.js";
import { ts } from "../code/typescript.js";
import { defineRule } from "../rule.js";
import { expectationOver, opensExpectation } from "../specs/expectations.js";
import { configured, isMock, isRoleMock, mockingVerbOf } from "../specs/mocks.js";
import { helperNamedBy } from "../specs/tests.js";

/** `inspected`: stubbed or verified. `passed`: handed to the code under test. `unknown`: it may be either. */
type Use = "inspected" | "passed" | "unknown";

export const noUnusedMock = defineRule({
  description: "Make a mock only where the test has something to say about it",
  messages: {
    stranded:
      "The mock `{{name}}` never reaches the code under test, so nothing that the test says about it matters. Pass it in, or delete it.",
    idle: "The mock `{{name}}` is neither stubbed nor verified, so a reader wonders why it is a mock. Verify what it should be told, or pass a plain stand-in such as `Any.role()`.",
  },
  *find(code) {
    for (const mock of nodesIn(code.file).filter((node) => isMock(code, node))) {
      const made = configured(mock);
      const name = nameGivenTo(made);
      const mentions = name ? referencesTo(code, name).filter((each) => !isWritten(each)) : [made];
      const uses = mentions.map((each) => useOf(code, each));
      const data = { name: quote(name ?? mock) };
      if (name && uses.every((use) => use === "inspected")) yield { at: mock, messageId: "stranded", data };
      else if (isRoleMock(code, mock) && uses.every((use) => use === "passed"))
        yield { at: mock, messageId: "idle", data };
    }
  },
});

function nameGivenTo(value: ts.Node): ts.Identifier | undefined {
  const { parent } = value;
  if (isAssignment(parent)) return ts.isIdentifier(parent.left) ? parent.left : undefined;
  const declaration = ts.isArrayLiteralExpression(parent) ? parent.parent : parent;
  if (!ts.isVariableDeclaration(declaration) || hasModifier(declaration, ts.ModifierFlags.Export)) return undefined;
  if (!ts.isArrayLiteralExpression(parent)) return ts.isIdentifier(declaration.name) ? declaration.name : undefined;
  const index = parent.elements.indexOf(value as ts.Expression);
  const element = ts.isArrayBindingPattern(declaration.name) ? declaration.name.elements[index] : undefined;
  return element && ts.isBindingElement(element) && ts.isIdentifier(element.name) ? element.name : undefined;
}

function useOf(code: Code, mention: ts.Node, isWhole = true): Use {
  const node = wrapped(mention);
  const { parent } = node;
  const member = accessOf(parent)?.name;
  if (member) return /^(mock([A-Z]|$)|calledWith$)/.test(member) ? "inspected" : useOf(code, parent, false);
  if (!ts.isCallExpression(parent) && !ts.isNewExpression(parent)) return "unknown";
  if (opensExpectation(code, parent)) return "inspected";
  if (parent.expression === node) return expectationOver(code, node)?.isConversation ? "inspected" : "unknown";
  if (mockingVerbOf(code, parent) === "mocked") return useOf(code, parent, isWhole);
  const isForTheTest = helperNamedBy(code, parent.expression) || expectationOver(code, node) || configuresMock(parent);
  return isWhole && !isForTheTest ? "passed" : "unknown";
}

function configuresMock({ expression }: ts.CallExpression | ts.NewExpression): boolean {
  return /^(mock[A-Z]|calledWith$|spyOn$|push$|set$|add$|assign$)/.test(accessOf(expression)?.name ?? "");
}
