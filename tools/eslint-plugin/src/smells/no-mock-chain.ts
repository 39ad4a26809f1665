import type { Code } from "../code/code.js";
import { isNothing } from "../code/kinds.js";
import { accessOf } from "../code/origins.js";
import { functionIn, nameOf, nodesIn, returnsOf, valueOf } from "../code/syntax.js";
import { ts } from "../code/typescript.js";
import { defineRule } from "../rule.js";
import { configured, imitatedBy, isRoleMock } from "../specs/mocks.js";
import { type Stub, stubsAmong } from "../specs/stubs.js";
import { haveOneRoot, signatureOf, targetOf } from "../specs/targets.js";
import { runOf, testsIn } from "../specs/tests.js";

/** A method that a test makes answer, with a mock or by hand. */
interface Link {
  node: ts.Node;
  name: string;
  role: string;
  takesArguments: boolean;
  answers: ts.Node[];
}

const CREATES = /^(create|make|new|build|open|begin|start|connect|next)([A-Z]|$)/;

export const noMockChain = defineRule({
  description: "Stub a peer's answer, never the peers behind it",
  messages: {
    chained:
      "`{{name}}` is stubbed to return a mock that is stubbed too. The test copies the path from one object to the next, and breaks whenever that path changes. Give the first peer a method for what the code really wants, and stub that.",
  },
  *find(code) {
    for (const nodes of scenesIn(code)) {
      const stubs = stubsAmong(code, nodes).filter(({ answers }) => answers.length > 0);
      const links = [
        ...stubs.map((stub) => linkOf(code, stub)),
        ...nodes.flatMap((node) => handWrittenLink(code, node) ?? []),
      ];
      for (const link of links.filter((each) => !isFactory(each))) {
        if (link.answers.some((answer) => isStubbed(code, answer, stubs)))
          yield { at: link.node, messageId: "chained", data: { name: link.name } };
      }
      for (const { node, target } of stubs.filter(
        ({ target }) => target.members.length > 1 && isRoleMock(code, target.root),
      )) {
        yield { at: node, messageId: "chained", data: { name: target.members[0] ?? "" } };
      }
    }
  },
});

/** A file of helpers has no tests, and is read whole. */
function scenesIn(code: Code): ts.Node[][] {
  const tests = testsIn(code);
  return tests.length > 0 ? tests.map((test) => runOf(code, test)) : [nodesIn(code.file)];
}

function linkOf(code: Code, { node, method, target, answers }: Stub): Link {
  const signature = signatureOf(code, method);
  const hasOwnParameters = signature?.parameters.some(
    ({ valueDeclaration: each }) => each && !each.getSourceFile().isDeclarationFile,
  );
  const role = imitatedBy(code, target.root);
  return {
    node,
    name: target.members.at(-1) ?? accessOf(method)?.name ?? nameOf(configured(method).parent) ?? "This function",
    role: role ? code.checker.typeToString(role) : "",
    takesArguments: (hasOwnParameters ?? isRoleMock(code, target.root)) || /\.calledWith\([^)]/.test(node.getText()),
    answers,
  };
}

function handWrittenLink(code: Code, node: ts.Node): Link | undefined {
  if (!ts.isObjectLiteralElement(node) || !ts.isObjectLiteralExpression(node.parent)) return undefined;
  const fn = functionIn(node);
  const role = fn && imitatedBy(code, node.parent);
  const name = nameOf(node);
  if (!role || !name) return undefined;
  const member = role.getProperty(name);
  const declared = member && code.checker.getTypeOfSymbol(member).getCallSignatures()[0];
  const takesArguments = (declared ?? fn).parameters.length > 0;
  // In `start: () => heard.push("start")`, what the arrow happens to return is no answer.
  const answers = declared && isNothing(declared.getReturnType()) ? [] : returnsOf(fn);
  return { node, name, role: code.checker.typeToString(role), takesArguments, answers };
}

/** A method that makes or looks up an object from its arguments is there to hand it out. A getter is not. */
function isFactory({ name, role, takesArguments }: Link): boolean {
  return CREATES.test(name) || /(Factory|Builder)$/.test(role) || (takesArguments && !/^get([A-Z]|$)/.test(name));
}

function isStubbed(code: Code, answer: ts.Node, stubs: Stub[]): boolean {
  const handedOut = targetOf(code, answer);
  const { root, members } = handedOut;
  if (members.length > 0) return false;
  if (!ts.isObjectLiteralExpression(root)) return stubs.some(({ target }) => haveOneRoot(target, handedOut));
  return root.properties.some(
    (property) =>
      (handWrittenLink(code, property)?.answers.length ?? 0) > 0 ||
      stubs.some(({ target }) => target.root === targetOf(code, valueOf(property)).root),
  );
}
