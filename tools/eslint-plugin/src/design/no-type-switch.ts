import type { Code } from "../code/code.js";
import {
  classOf,
  instanceTypeOf,
  isNamed,
  isObject,
  kindOf,
  partsOf,
  projectTypes,
  resultOf,
  typeOf,
} from "../code/kinds.js";
import { type Message, messageOf } from "../code/messages.js";
import { accessOf, declarationOf, importOf, originOf, pathOf } from "../code/origins.js";
import { isAssembling, isInside, placeOf } from "../code/places.js";
import {
  bare,
  classAround,
  functionIn,
  isEquality,
  isThis,
  methodsOf,
  nameOf,
  nodesIn,
  quote,
  soleExpressionOf,
} from "../code/syntax.js";
import { ts } from "../code/typescript.js";
import { defineDesignRule, names } from "../rule.js";

const TAG = /^#?_*(kind|type|tag)$|[a-z](Kind|Type)$/;

export const noTypeSwitch = defineDesignRule<{ types: string[] }>({
  description: "Let each kind of object behave in its own way, instead of branching on its type",
  options: { types: names },
  messages: {
    switched:
      "`{{test}}` branches on what kind of object this is. Each new kind then means finding and editing every such branch. Give the kinds one role with a method for this, and let each do it in its own way.",
  },
  *find(code, { types }) {
    for (const node of nodesIn(code.file)) {
      const subject = examinedBy(code, node);
      if (!subject || isInside(node, ["equals"])) continue;
      if (types && !isNamed(code, typeOf(code, subject), types)) continue;
      if (!isObject(code, subject) && choosesWhatToCreate(code, node)) continue;
      const at = ts.isSwitchStatement(node) ? node.expression : node;
      yield { at, messageId: "switched", data: { test: quote(at) } };
    }
  },
});

/** The object whose type this node examines, if it does. */
function examinedBy(code: Code, node: ts.Node): ts.Node | undefined {
  if (ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.InstanceOfKeyword) {
    return isOwnClass(code, node.right) ? node.left : undefined;
  }
  if (ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.InKeyword) {
    const varies = isObject(code, node.right) || typeOf(code, node.right).isUnion();
    return varies && ts.isStringLiteralLike(originOf(code, node.left)) ? node.right : undefined;
  }
  if (ts.isSwitchStatement(node)) return taggedBy(code, node.expression);
  if (isEquality(node)) return comparedBy(code, node.left, node.right) ?? comparedBy(code, node.right, node.left);
  if (ts.isElementAccessExpression(node) && !accessOf(node)) return taggedBy(code, node.argumentExpression);
  if (ts.isCallExpression(node) && pathOf(code, node.expression) === "Object.getPrototypeOf") return node.arguments[0];
  const message = messageOf(code, node);
  if (!message || isThis(message.receiver)) return undefined;
  const [key] = message.args ?? [];
  if (key && message.name === "isPrototypeOf") return key;
  if (key && ["get", "has", "includes"].includes(message.name) && !isObject(code, message.receiver))
    return taggedBy(code, key);
  return message.name === "constructor" || isTypeInDisguise(code, message) ? message.receiver : undefined;
}

function isOwnClass(code: Code, name: ts.Node): boolean {
  const type = instanceTypeOf(code, name);
  const declaration = classOf(type);
  if (declaration) return declaration !== classAround(name) && !["error", "foreign"].includes(kindOf(code, type));
  return importOf(code, name)?.from.startsWith(".") === true && !name.getText().endsWith("Error");
}

function comparedBy(code: Code, side: ts.Node, other: ts.Node): ts.Node | undefined {
  const probe = bare(side);
  if (ts.isTypeOfExpression(probe)) {
    const member = accessOf(originOf(code, probe.expression));
    return member && !isThis(member.receiver) && isObject(code, member.receiver) ? member.receiver : undefined;
  }
  return typeOf(code, other).isLiteral() || ts.isStringLiteralLike(originOf(code, other))
    ? taggedBy(code, side)
    : undefined;
}

/** The object whose tag this expression reads. A tag that came in as a parameter stands for its object. */
function taggedBy(code: Code, expression: ts.Node): ts.Node | undefined {
  const origin = originOf(code, expression);
  if (ts.isIdentifier(origin)) {
    const declaration = declarationOf(code, origin);
    const isWord = partsOf(typeOf(code, origin)).every(
      (part) => part.flags & (ts.TypeFlags.StringLike | ts.TypeFlags.NumberLike),
    );
    return declaration && ts.isParameter(declaration) && TAG.test(origin.text) && isWord ? origin : undefined;
  }
  const read = messageOf(code, origin);
  if (!read || read.args?.length) return undefined;
  const owner = typeOf(code, read.receiver);
  if (["foreign", "error"].includes(kindOf(code, owner))) return undefined;
  return TAG.test(read.name) || isDiscriminant(code, owner, read.name) || isTypeInDisguise(code, read)
    ? read.receiver
    : undefined;
}

function isDiscriminant({ checker }: Code, owner: ts.Type, name: string): boolean {
  const tags = partsOf(owner).map((part) => part.getProperty(name));
  return tags.length > 1 && tags.every((tag) => tag && checker.getTypeOfSymbol(tag).isLiteral());
}

/** Such as `isContractor()`: every class answers with a constant, and the constants differ. */
function isTypeInDisguise(code: Code, { receiver, name, args, node }: Message): boolean {
  if (args?.length || isThis(receiver) || !isObject(code, receiver)) return false;
  const answers = projectTypes(code)
    .filter(ts.isClassDeclaration)
    .flatMap(methodsOf)
    .filter(({ member }) => nameOf(member) === name)
    .map(({ fn }) => soleExpressionOf(fn)?.getText() ?? "");
  const isCompared = isEquality(node.parent) || ts.isSwitchStatement(node.parent);
  const constant = isCompared ? /^("[^"]*"|'[^']*')$/ : /^(true|false)$/;
  return new Set(answers).size > 1 && answers.every((answer) => constant.test(answer));
}

function choosesWhatToCreate(code: Code, node: ts.Node): boolean {
  const fn = functionIn(placeOf(node));
  return (
    isAssembling(code, node) || (fn !== undefined && ["value", "record"].includes(kindOf(code, resultOf(code, fn))))
  );
}
