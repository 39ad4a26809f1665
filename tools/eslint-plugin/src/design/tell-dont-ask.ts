import type { Code } from "../code/code.js";
import { classOf, instanceTypeOf, isNamed, isPeer, kindOf, typeNameOf, typeOf } from "../code/kinds.js";
import { isCommand, type Message, messageOf, messagesIn } from "../code/messages.js";
import { accessOf, declarationOf, identityOf, isReference, originOf, ownFunctionCalledBy } from "../code/origins.js";
import { isPart } from "../code/parts.js";
import { isPrivateType } from "../code/public-api.js";
import {
  classAround,
  conditionOf,
  functionIn,
  isAssignment,
  isFunction,
  isThis,
  nodesIn,
  wrapped,
} from "../code/syntax.js";
import { ts } from "../code/typescript.js";
import { defineDesignRule, names } from "../rule.js";

interface Options {
  types: string[];
  allow: string[];
}

export const tellDontAsk = defineDesignRule<Options>({
  description: "Tell an object what you want, instead of asking for its data and deciding for it",
  options: { types: names, allow: names },
  messages: {
    asked:
      "This asks `{{type}}` for `{{query}}` and then does that object's job. The decision is now far from its data, so each new kind of `{{type}}` needs an edit here. Tell the object what you want done, and let it decide.",
  },
  *find(code, { types, allow = [] }) {
    const messages = messagesIn(code, code.file).filter(({ receiver }) => !isThis(originOf(code, receiver)));
    const questions = types
      ? messages.filter((message) => isQuestionTo(code, message, types))
      : [...messages, ...commandsThroughHelpers(code)].flatMap((message) => questionsBehind(code, message));
    for (const { node, name, receiver } of questions) {
      if (allow.includes(name) || ["equals", "toString"].includes(name) || node.getSourceFile() !== code.file) continue;
      yield { at: node, messageId: "asked", data: { query: name, type: typeNameOf(code, typeOf(code, receiver)) } };
    }
  },
});

function isQuestion(code: Code, message: Message): boolean {
  const isMethodReference = !message.args && typeOf(code, message.node).getCallSignatures().length > 0;
  return !isCommand(code, message) && !isMethodReference;
}

function isQuestionTo(code: Code, message: Message, types: string[]): boolean {
  return (
    isNamed(code, typeOf(code, message.receiver), types) && !asksItsOwnClass(code, message) && isQuestion(code, message)
  );
}

function asksItsOwnClass(code: Code, { node, receiver }: Message): boolean {
  const asker = classAround(node);
  return asker !== undefined && instanceTypeOf(code, asker).getSymbol() === typeOf(code, receiver).getSymbol();
}

/** To pass a peer to a helper that commands it is to command it. */
function commandsThroughHelpers(code: Code): Message[] {
  return nodesIn(code.file)
    .filter(ts.isCallExpression)
    .flatMap((node) => {
      const helper = ownFunctionCalledBy(code, node);
      const commands = helper ? messagesIn(code, helper.body).filter((message) => isCommand(code, message)) : [];
      return node.arguments.flatMap((receiver, index) => {
        const parameter = helper?.parameters[index];
        const sent =
          parameter && commands.find((each) => identityOf(code, each.receiver) === identityOf(code, parameter.name));
        return sent
          ? { node, receiver, name: sent.name, args: node.arguments.filter((each) => each !== receiver) }
          : [];
      });
    });
}

/** The questions to a peer whose answers decide whether it gets this command, or what the command says. */
function questionsBehind(code: Code, command: Message): Message[] {
  if (!isPeer(code, command.receiver) || !isCommand(code, command) || goesToOwnPart(code, command)) return [];
  const { parent } = wrapped(command.node);
  const inputs = command.args ?? (isAssignment(parent) ? [parent.right] : []);
  const owner = identityOf(code, command.receiver);
  const seen = new Set<ts.Node>();
  return [
    ...[...inputs, ...conditionsOver(command.node)].flatMap((input) => questionsIn(code, input, owner, seen)),
    ...questionsThatPicked(code, command.receiver),
  ].filter((question) => !asksItsOwnClass(code, question) && !sharesKey(code, question, command));
}

/** In `all.filter((each) => each.isDue()).forEach((each) => each.pay())`, the filter is the `if`. */
function questionsThatPicked(code: Code, item: ts.Node): Message[] {
  const list = listBehind(declarationOf(code, item));
  const filter = list && messageOf(code, originOf(code, list));
  const test = filter?.name === "filter" && filter.args?.[0] && originOf(code, filter.args[0]);
  const fn = test ? (functionIn(test) ?? functionIn(declarationOf(code, test))) : undefined;
  const [candidate] = fn?.parameters ?? [];
  return fn && candidate ? questionsIn(code, fn.body, identityOf(code, candidate.name), new Set()) : [];
}

function listBehind(item: ts.Node | undefined): ts.Node | undefined {
  const loop = item?.parent.parent;
  if (loop && ts.isForOfStatement(loop)) return loop.expression;
  return loop && ts.isCallExpression(loop) ? accessOf(loop.expression)?.receiver : undefined;
}

/** A class that creates a part for itself knows which kind it has, and may keep the decision. */
function goesToOwnPart(code: Code, { node, receiver }: Message): boolean {
  if (isPrivateType(code, typeOf(code, receiver))) return true;
  const [owner, told] = [classAround(node), classOf(typeOf(code, receiver))];
  if (!owner || !told || !isPart(code, told)) return false;
  return nodesIn(owner).some((each) => ts.isNewExpression(each) && classOf(typeOf(code, each)) === told);
}

/** To read from a store and write back under the same key is what a store is for. */
function sharesKey(code: Code, question: Message, command: Message): boolean {
  const [asked, told] = [question.args?.[0], command.args?.[0]];
  return (
    asked !== undefined &&
    told !== undefined &&
    command.args?.length === 2 &&
    identityOf(code, asked) === identityOf(code, told)
  );
}

function handsOutPeer(code: Code, node: ts.Node): boolean {
  const answer = typeOf(code, node);
  return kindOf(code, code.checker.getAwaitedType(answer) ?? answer) === "peer";
}

function questionsIn(code: Code, root: ts.Node, owner: unknown, seen: Set<ts.Node>): Message[] {
  if (seen.has(root)) return [];
  seen.add(root);
  return nodesIn(root).flatMap((node) => {
    const message = messageOf(code, node);
    if (message && identityOf(code, message.receiver) === owner) {
      return isQuestion(code, message) && !handsOutPeer(code, node) ? [message] : [];
    }
    if (isReference(node))
      return identityOf(code, node) === owner ? [] : questionsIn(code, originOf(code, node), owner, seen);
    const helper = ts.isCallExpression(node) && ownFunctionCalledBy(code, node);
    if (!helper) return [];
    const parameter = helper.parameters[node.arguments.findIndex((argument) => identityOf(code, argument) === owner)];
    return questionsIn(code, helper.body, parameter ? identityOf(code, parameter.name) : owner, seen);
  });
}

function conditionsOver(node: ts.Node): ts.Node[] {
  const { parent } = node;
  if (!parent || isFunction(node)) return [];
  return [...conditionsOf(parent, node).filter((condition) => condition !== node), ...conditionsOver(parent)];
}

function conditionsOf(parent: ts.Node, child: ts.Node): ts.Node[] {
  const condition = conditionOf(parent);
  if (condition) return [condition];
  if (ts.isBinaryExpression(parent) && !isAssignment(parent)) return [parent.left];
  if (!ts.isBlock(parent)) return [];
  const leaves = (node: ts.Node): boolean => ts.isReturnStatement(node) || ts.isBreakOrContinueStatement(node);
  return parent.statements
    .filter(ts.isIfStatement)
    .filter((guard) => guard.end <= child.pos && nodesIn(guard.thenStatement).some(leaves))
    .map((guard) => guard.expression);
}
