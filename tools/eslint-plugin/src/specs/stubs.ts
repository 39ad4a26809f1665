import type { Code } from "../code/code.js";
import { isNothing } from "../code/kinds.js";
import { accessOf } from "../code/origins.js";
import { bare, returnsOf } from "../code/syntax.js";
import { ts } from "../code/typescript.js";
import { mockingVerbOf, unconfigured } from "./mocks.js";
import { signatureOf, type Target, targetOf } from "./targets.js";
import { functionNamedBy } from "./tests.js";

export interface Stub {
  node: ts.Node;
  /** The mock function, as the test writes it. */
  method: ts.Node;
  target: Target;
  /** What it is made to return. None when it is made to fail, or to act. */
  answers: ts.Node[];
}

const STUBS = /^mock(ReturnValue|ResolvedValue|RejectedValue|Implementation|Throw)(Once)?$/;

export function stubOf(code: Code, node: ts.Node): Stub | undefined {
  if (!ts.isCallExpression(node)) return undefined;
  const [given] = node.arguments;
  const how =
    mockingVerbOf(code, node) === "fn"
      ? given && "Implementation"
      : STUBS.exec(accessOf(bare(node.expression))?.name ?? "")?.[1];
  if (!how) return undefined;
  const method = unconfigured(node);
  const answers = given && !isCommandMethod(code, method) ? answersIn(code, how, given) : [];
  return {
    node,
    method,
    target: targetOf(code, method),
    answers: answers.filter((each) => each.getText() !== "undefined"),
  };
}

export function stubsAmong(code: Code, nodes: ts.Node[]): Stub[] {
  return nodes.flatMap((node) => stubOf(code, node) ?? []);
}

function answersIn(code: Code, how: string, given: ts.Node): ts.Node[] {
  if (how === "ReturnValue" || how === "ResolvedValue") return [given];
  const fn = how === "Implementation" ? functionNamedBy(code, given) : undefined;
  return fn ? returnsOf(fn) : [];
}

/** A command may be handed a promise to hold it up. That is no answer. */
function isCommandMethod(code: Code, method: ts.Node): boolean {
  const result = signatureOf(code, method)?.getReturnType();
  return result !== undefined && isNothing(code.checker.getAwaitedType(result) ?? result);
}
