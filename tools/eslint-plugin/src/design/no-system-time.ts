import { isAssembling, isWithinAssembly } from "../code/assembly.js";
import { type Code, isForeign } from "../code/code.js";
import { nodesReachedFrom } from "../code/helpers.js";
import { isPeer, kindOf, typeOf } from "../code/kinds.js";
import { isCommand, messagesIn } from "../code/messages.js";
import { declarationOf, isReference, pathOf } from "../code/origins.js";
import { placeOf } from "../code/places.js";
import {
  classAround,
  conditionOf,
  contains,
  hasOperator,
  fieldsOf,
  functionAround,
  functionIn,
  isPublic,
  methodsOf,
  nodesIn,
  quote,
} from "../code/syntax.js";
import { systemTimeIn } from "../code/system-time.js";
import { ts } from "../code/typescript.js";
import { defineDesignRule } from "../rule.js";

const MOST_STATEMENTS = 10;

export const noSystemTime = defineDesignRule({
  description: "Keep the system's clock and timers in a small adapter",
  messages: {
    direct:
      "`{{use}}` ties this logic to the machine's time, so its spec must wait or depend on when it runs. Take a clock or a timer as an argument, and keep the real one in an adapter that does nothing else.",
    hardWired:
      "`{{use}}` is the real clock or timer, and this code uses it directly, so a spec cannot replace it. Take it as an argument, and pass the real one in from the composition root.",
  },
  *find(code) {
    for (const node of nodesIn(code.file)) {
      if (systemTimeIn(code, node)) {
        if (!isInAdapter(code, node)) yield { at: node, messageId: "direct", data: { use: quote(node) } };
      } else if (
        namesAdapter(code, node) &&
        !isAssembling(code, node) &&
        !isDefault(node) &&
        !isInAdapter(code, node)
      ) {
        yield { at: node, messageId: "hardWired", data: { use: quote(node) } };
      }
    }
  },
});

function isDefault(node: ts.Node): boolean {
  return ts.findAncestor(node, ts.isParameter) !== undefined;
}

function namesAdapter(code: Code, node: ts.Node): boolean {
  const named = isReference(node) ? declarationOf(code, node) : undefined;
  if (!named || isForeign(named) || placeOf(named) !== named || ts.isSourceFile(named) || contains(named, node))
    return false;
  return nodesIn(named).some((inner) => systemTimeIn(code, inner) && isInAdapter(code, inner));
}

function isInAdapter(code: Code, node: ts.Node): boolean {
  const owner = classAround(node);
  if (owner) return isAdapterClass(code, owner);
  const place = placeOf(node);
  const fn = functionAround(node);
  if (!fn) return !ts.isNewExpression(node) && !ts.isCallExpression(node.parent) && isAssembling(code, node);
  return doesNothingElse(code, isWithinAssembly(code, node) && fn !== functionIn(place) ? fn : place);
}

/** A timer may hold its period and its handles. A clock that holds anything is some other object that reads the time. */
function isAdapterClass(code: Code, owner: ts.ClassLikeDeclaration): boolean {
  const fields = fieldsOf(owner);
  const readsClock = readsTheClock(code, owner);
  const touchesTime = (node: ts.Node): boolean =>
    systemTimeIn(code, node) !== undefined || (isReference(node) && /^clear[A-Z]/.test(pathOf(code, node) ?? ""));
  const offered = methodsOf(owner).filter(({ member }) => isPublic(member));
  const others = offered.filter(({ fn }) => !nodesReachedFrom(code, fn).some(touchesTime));
  return (
    (readsClock ? fields.length === 0 : !fields.some((field) => isPeer(code, field))) &&
    others.length * 2 <= offered.length &&
    doesNothingElse(code, owner)
  );
}

function doesNothingElse(code: Code, adapter: ts.Node): boolean {
  const nodes = nodesIn(adapter);
  const decides = nodes.some((node) => conditionOf(node) ?? hasOperator(node, "<", "<=", ">", ">="));
  const readsClock = readsTheClock(code, adapter);
  const readsDomain = messagesIn(code, adapter).some(
    (message) =>
      message.receiver.kind !== ts.SyntaxKind.ThisKeyword &&
      ["data", "record", "peer"].includes(kindOf(code, typeOf(code, message.receiver))) &&
      (readsClock || !(message.args && (isCommand(code, message) || message.args.length === 0))),
  );
  const statements = nodes.filter((node) => ts.isStatement(node) && !ts.isBlock(node) && node !== adapter);
  return statements.length <= MOST_STATEMENTS && !(readsClock && decides) && !readsDomain;
}

function readsTheClock(code: Code, adapter: ts.Node): boolean {
  return nodesReachedFrom(code, adapter).some((node) => systemTimeIn(code, node) === "clock");
}
