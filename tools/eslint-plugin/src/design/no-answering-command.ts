import { isCallback } from "../code/callers.js";
import type { Code } from "../code/code.js";
import { isNothing, resultOf } from "../code/kinds.js";
import { isCommand, memberOf, type Message, messageOf, messagesIn } from "../code/messages.js";
import { mutatedBy } from "../code/mutations.js";
import { declarationOf, identityOf, isReference, originOf, ownFunctionCalledBy } from "../code/origins.js";
import { sourceFiles } from "../code/project.js";
import {
  contains,
  type Fn,
  functionAround,
  isAssignment,
  isFunction,
  isThis,
  isWritten,
  nameOf,
  nodesIn,
  quote,
  returnsOf,
} from "../code/syntax.js";
import { ts } from "../code/typescript.js";
import { defineDesignRule, type Finding } from "../rule.js";

const COPIES = /^(map|flatMap|filter|slice|concat|from|toSorted|toReversed|toSpliced)$/;

export const noAnsweringCommand = defineDesignRule({
  description: "Let a function either change something or return something",
  options: {},
  messages: {
    both: "This returns an answer, and `{{change}}` also changes something. A caller cannot ask without causing the change, and its tests must both stub and verify the call. Return nothing, and tell the result to a recipient that is passed in.",
    fetched:
      "This fetches the answer that `{{command}}` left behind, so the two calls are one command that answers, and each caller must still check the result. Tell the result to a recipient that is passed in.",
  },
  *find(code): Iterable<Finding> {
    for (const fn of nodesIn(code.file).filter(isFunction)) {
      const change = answers(code, fn) && changeIn(code, fn, []);
      if (change) yield { at: fn.name ?? fn, messageId: "both", data: { change: quote(change) } };
    }
    const messages = messagesIn(code, code.file).filter(({ receiver }) => !isThis(receiver));
    const commands = messages.filter((message) => message.args && isCommand(code, message));
    for (const question of messages.filter((message) => !message.args?.length && !isCommand(code, message))) {
      const command = commands.find((each) => follows(code, question, each) && leavesAnswer(code, each, question));
      if (command) yield { at: question.node, messageId: "fetched", data: { command: command.name } };
    }
  },
});

function follows(code: Code, question: Message, command: Message): boolean {
  return (
    command.node.end <= question.node.pos &&
    functionAround(command.node) === functionAround(question.node) &&
    identityOf(code, command.receiver) === identityOf(code, question.receiver)
  );
}

/** The command assigns the very field or variable that the question hands out. Players of a role are found by name. */
function leavesAnswer(code: Code, command: Message, question: Message): boolean {
  const functions = sourceFiles(code).flatMap(nodesIn).filter(isFunction);
  const named = (name: string): Fn[] => functions.filter((fn) => (nameOf(fn) ?? nameOf(fn.parent)) === name);
  const handedOut = named(question.name)
    .flatMap(returnsOf)
    .map((returned) => declarationOf(code, lastNameOf(returned)));
  return named(command.name)
    .flatMap((fn) => nodesIn(fn.body))
    .filter(isAssignment)
    .filter(({ operatorToken }) => operatorToken.kind === ts.SyntaxKind.EqualsToken)
    .map(({ left }) => declarationOf(code, lastNameOf(left)))
    .some((assigned) => assigned && [memberOf(code, question), ...handedOut].includes(assigned));
}

function lastNameOf(node: ts.Node): ts.Node {
  return ts.isPropertyAccessExpression(node) ? node.name : node;
}

/** `() => list.push(item)` answers nothing where its role returns `void`. */
function answers(code: Code, fn: Fn): boolean {
  if (returnsOf(fn).length === 0 || isCallback(code, fn) || isNothing(resultOf(code, fn))) return false;
  const [role] = (ts.isArrowFunction(fn) && code.checker.getContextualType(fn)?.getCallSignatures()) || [];
  return !role || !isNothing(role.getReturnType());
}

/** The first thing that it does, itself or in a helper, to something that it did not make. */
function changeIn(code: Code, fn: Fn, callers: Fn[]): ts.Node | undefined {
  if (callers.includes(fn)) return undefined;
  const runsNow = (node: ts.Node): boolean =>
    ts.findAncestor(node, (each) => isFunction(each) && (each === fn || !isCallback(code, each))) === fn;
  const changes = (node: ts.Node): boolean => {
    if (isReference(node)) return isWritten(node) && !contains(fn, declarationOf(code, node) ?? node);
    const helper = ts.isCallExpression(node) && ownFunctionCalledBy(code, node);
    if (helper) return changeIn(code, helper, [...callers, fn]) !== undefined;
    const target = mutatedBy(code, node) ?? commandedBy(code, node);
    return target !== undefined && !isMadeBy(code, fn, target, []);
  };
  return nodesIn(fn.body).filter(runsNow).find(changes);
}

/** A `forEach` is judged by its callback. */
function commandedBy(code: Code, node: ts.Node): ts.Node | undefined {
  if (!ts.isCallExpression(node) || !(code.checker.getTypeAtLocation(node).flags & ts.TypeFlags.Void)) return undefined;
  const message = messageOf(code, node);
  return message?.name === "forEach" ? undefined : (message?.receiver ?? node.expression);
}

function isMadeBy(code: Code, fn: Fn, target: ts.Node, callers: Fn[]): boolean {
  const origin = originOf(code, target);
  if (!contains(fn, origin) || callers.includes(fn)) return false;
  if (!ts.isCallExpression(origin))
    return ts.isNewExpression(origin) || ts.isObjectLiteralExpression(origin) || ts.isArrayLiteralExpression(origin);
  const maker = ownFunctionCalledBy(code, origin);
  if (!maker) return COPIES.test(messageOf(code, origin)?.name ?? "");
  return returnsOf(maker).every((returned) => isMadeBy(code, maker, returned, [...callers, fn]));
}
