import { type Code, codeAround } from "../code/code.js";
import { classOf, typeOf } from "../code/kinds.js";
import { isCommand, memberOf, messageOf } from "../code/messages.js";
import { mutatedBy } from "../code/mutations.js";
import { accessOf, declarationOf, isReference } from "../code/origins.js";
import { bare, contains, functionAround, isThis, isWritten, nodesIn } from "../code/syntax.js";
import { ts } from "../code/typescript.js";
import { usesOf } from "../code/uses.js";
import { defineRule } from "../rule.js";
import { isRealObject } from "../specs/internals.js";
import { isMock, mockingVerbOf, unconfigured } from "../specs/mocks.js";
import { stubOf, stubsAmong } from "../specs/stubs.js";
import { areSame, targetOf } from "../specs/targets.js";
import {
  type Block,
  helperNamedBy,
  hooksIn,
  isTestCode,
  reachOf,
  setUpOf,
  testsIn,
  testsUsing,
} from "../specs/tests.js";

const ADVICE = "Let each test build what it needs, with a builder for the parts that don't matter.";

export const noSharedFixture = defineRule({
  description: "Make each test whole, instead of sharing a fixture and then changing it",
  messages: {
    patched: `This changes \`{{name}}\`, which is set up elsewhere for many tests. To know what this test starts from, a reader must read both places. ${ADVICE}`,
    undone: `This undoes set-up that was made for many tests, so that set-up does not fit this test. ${ADVICE}`,
    leaking: `\`{{name}}\` is created once and changed by the tests, so one test can affect the next. ${ADVICE}`,
  },
  *find(code) {
    const tests = testsUsing(code);
    for (const block of [...tests, ...hooksIn(code, "before")]) {
      const setUp = setUpOf(code, block).flatMap(({ fn }) => reachOf(code, fn));
      if (!tests.includes(block) && setUp.length === 0) continue;
      const shared = (node: ts.Node | undefined): ts.VariableDeclaration | undefined =>
        node && sharedBehind(code, node, block);
      for (const node of stepsOf(code, block)) {
        const reset = resetBy(node);
        if (
          shared(reset) ||
          (setUp.length > 0 && /^(clear|reset|restore)AllMocks$/.test(mockingVerbOf(code, node) ?? ""))
        ) {
          if (tests.includes(block)) yield { at: node, messageId: "undone" };
          continue;
        }
        const fixture = shared(changedBy(code, node, setUp));
        const isSetUp = fixture && usesOf(code, fixture).some((each) => setUp.includes(each));
        if (!fixture || (!isSetUp && (!tests.includes(block) || !leaks(code, fixture)))) continue;
        yield { at: node, messageId: isSetUp ? "patched" : "leaking", data: { name: fixture.name.getText() } };
      }
    }
    for (const fixture of nodesIn(code.file).filter(ts.isVariableDeclaration)) {
      if (remembers(code, fixture) && leaks(code, fixture))
        yield { at: fixture.name, messageId: "leaking", data: { name: fixture.name.getText() } };
    }
  },
});

/** What a test does itself, or through helpers such as `givenATakenName()`. What its fakes record is not its doing. */
function stepsOf(code: Code, { fn }: Block): ts.Node[] {
  const helpers = nodesIn(fn)
    .filter(ts.isCallExpression)
    .flatMap(({ expression }) => (ts.isIdentifier(expression) && helperNamedBy(code, expression)) || []);
  return [
    ...nodesIn(fn),
    ...helpers.flatMap((helper) => nodesIn(helper).filter((node) => functionAround(node) === helper)),
  ];
}

/** The variable from outside the block that an expression starts with. */
function sharedBehind(code: Code, node: ts.Node, block: Block): ts.VariableDeclaration | undefined {
  const start = nodesIn(node).find(isReference);
  // What a builder returns is the test's own, however the builder is declared.
  if (!start || (ts.isCallExpression(start.parent) && start.parent.expression === start)) return undefined;
  const declaration = declarationOf(code, start);
  if (!declaration || !ts.isVariableDeclaration(declaration) || !isTestCode(code, declaration)) return undefined;
  return reachOf(code, block.fn).includes(declaration) ? undefined : declaration;
}

function resetBy(node: ts.Node): ts.Node | undefined {
  const step = ts.isCallExpression(node) ? accessOf(bare(node.expression)) : undefined;
  return step && /^mock(Clear|Reset|Restore)$/.test(step.name) ? step.receiver : undefined;
}

/** To stub a fresh mock is no change. To stub again what the set-up has stubbed is one. */
function changedBy(code: Code, node: ts.Node, setUp: ts.Node[]): ts.Node | undefined {
  if (isReference(node)) return isWritten(node) ? node : undefined;
  const stub = stubOf(code, node);
  if (stub) return stubsAmong(code, setUp).some(({ target }) => areSame(target, stub.target)) ? stub.method : undefined;
  const message = messageOf(code, node);
  const fake = message?.args && classOf(typeOf(code, message.receiver));
  const arrangesFake =
    fake && isTestCode(code, fake) && isCommand(code, message) && !/^(assert|expect|verify|should)/.test(message.name);
  return arrangesFake ? message.receiver : mutatedBy(code, node);
}

/** Several tests use it, and no hook starts it afresh or tidies it away. */
function leaks(code: Code, fixture: ts.VariableDeclaration): boolean {
  const mentions = usesOf(code, fixture);
  const mention = ({ fn }: Block): boolean => mentions.some((each) => reachOf(code, fn).includes(each));
  const tests = testsUsing(code).filter(mention);
  const hooks = tests.flatMap((test) => [...setUpOf(code, test), ...hooksIn(codeAround(code, test.call), "after")]);
  return tests.length > 1 && !hooks.some(mention);
}

/** Made once for a suite, and either a mock or a real object that the tests make change. */
function remembers(code: Code, fixture: ts.VariableDeclaration): boolean {
  const scope = functionAround(fixture) ?? code.file;
  const isForSuite = scope === code.file || testsIn(code).some(({ call }) => contains(scope, call));
  if (!fixture.initializer || !isForSuite) return false;
  if (isMock(code, targetOf(code, unconfigured(fixture.initializer)).root)) return true;
  const isTold = ({ parent }: ts.Node): boolean => {
    const message = accessOf(parent) && messageOf(code, parent.parent);
    if (!message?.args) return false;
    const method = memberOf(code, message);
    const changesItself =
      method !== undefined &&
      nodesIn(method)
        .flatMap((node) => mutatedBy(code, node) ?? [])
        .flatMap(nodesIn)
        .some(isThis);
    return changesItself || ts.isExpressionStatement(message.node.parent);
  };
  return isRealObject(code, fixture.initializer) && usesOf(code, fixture).some(isTold);
}
