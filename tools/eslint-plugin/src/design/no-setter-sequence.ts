import type { Code } from "../code/code.js";
import { isPeer, typeNameOf, typeOf } from "../code/kinds.js";
import { memberOf, type Message, messageOf, messagesIn, scriptOf } from "../code/messages.js";
import { declarationOf, identityOf, isReference, originOf, pathOf } from "../code/origins.js";
import {
  contains,
  type Fn,
  functionIn,
  bare,
  hasOperator,
  isFunction,
  isPublic,
  isThis,
  isWritten,
  nodesIn,
} from "../code/syntax.js";
import { ts } from "../code/typescript.js";
import { defineDesignRule, names } from "../rule.js";

export const noSetterSequence = defineDesignRule<{ allow: string[] }>({
  description: "Send one message of intent, instead of setters followed by a command",
  options: { allow: names },
  messages: {
    prepared:
      "`{{command}}` works only after {{setters}} on the same `{{type}}`. Every caller must know those steps and their order, and must change when they do. Send one message that says what you want and carries what it needs.",
  },
  *find(code, { allow = [] }) {
    for (const fn of nodesIn(code.file).filter(isFunction)) {
      let setters: Message[] = [];
      for (const step of [...stepsToOthers(code, fn), ...publicStepsToItself(code, fn)]) {
        if (!isPeer(code, step.receiver) || allow.includes(step.name)) continue;
        if (isSetter(code, step)) setters.push(step);
        else if (step.args) {
          const before = setters.filter((setter) => haveOneReceiver(code, setter, step, fn));
          setters = setters.filter((setter) => !before.includes(setter));
          if (before.length === 0 || step.node.getSourceFile() !== code.file) continue;
          const type = typeNameOf(code, typeOf(code, step.receiver));
          const data = { command: step.name, type, setters: before.map(({ name }) => `\`${name}\``).join(", ") };
          yield { at: step.node, messageId: "prepared", data };
        }
      }
    }
  },
});

function stepsToOthers(code: Code, fn: Fn): Message[] {
  return scriptOf(code, fn)
    .map((message) => seenThroughAssign(code, message))
    .filter(({ receiver }) => !isThis(originOf(code, receiver)));
}

/** A method that runs the sequence on its own object, or on its base class, still leaves that sequence on offer. */
function publicStepsToItself(code: Code, fn: Fn): Message[] {
  return messagesIn(code, fn.body).filter((message) => {
    const member = message.args && isThis(originOf(code, message.receiver)) ? memberOf(code, message) : undefined;
    return member !== undefined && isPublic(member);
  });
}

const ASSIGN = "Object.assign";

function seenThroughAssign(code: Code, message: Message): Message {
  const { node, args } = message;
  const isAssign = ts.isCallExpression(node) && pathOf(code, node.expression) === ASSIGN;
  return isAssign && args?.[0] ? { node, receiver: args[0], name: ASSIGN } : message;
}

/** Called one, or doing no more than one. */
function isSetter(code: Code, message: Message): boolean {
  if (!message.args) return message.name === ASSIGN || isWritten(message.node);
  if (/^set[A-Z]/.test(message.name)) return true;
  const method = functionIn(memberOf(code, message));
  return method !== undefined && onlyStoresArguments(code, method);
}

/** In fields or in a closure's variables. It may return its object, for a chain of setters. */
function onlyStoresArguments(code: Code, { body }: Fn): boolean {
  const steps = (ts.isBlock(body) ? [...body.statements] : [body])
    .filter((step) => !(ts.isReturnStatement(step) && step.expression && isThis(step.expression)))
    .map((step) => bare(ts.isExpressionStatement(step) ? step.expression : step));
  const isArgument = (node: ts.Node): boolean => isReference(node) && ts.isParameter(declarationOf(code, node) ?? node);
  return (
    steps.length > 0 &&
    steps.every(
      (step) => hasOperator(step, "=") && nodesIn(step.right).some(isArgument) && !nodesIn(step.right).some(isThis),
    )
  );
}

/** A helper knows the peer by another name, so there its type has to do. */
function haveOneReceiver(code: Code, first: Message, second: Message, fn: ts.Node): boolean {
  if (contains(fn, first.node) && contains(fn, second.node))
    return receiverOf(code, first) === receiverOf(code, second);
  return typeOf(code, first.receiver) === typeOf(code, second.receiver);
}

/** Setters that return their object are a sequence too. */
function receiverOf(code: Code, { receiver }: Message, depth = 0): unknown {
  const earlier = messageOf(code, originOf(code, receiver));
  return earlier?.args && depth < 20 && isSetter(code, earlier)
    ? receiverOf(code, earlier, depth + 1)
    : identityOf(code, receiver);
}
