import { type Code, oncePerNode } from "./code.js";
import { classOf, instanceTypeOf, isObject, kindOf, partsOf, typeOf } from "./kinds.js";
import { messageOf } from "./messages.js";
import { accessOf, importOf, originOf, pathOf } from "./origins.js";
import { constantOf, type Source, sourcesOf } from "./sources.js";
import { bare, classAround, conditionOf, hasOperator, isEquality, isThis, nameOf, wrapped } from "./syntax.js";
import { ts } from "./typescript.js";

/** Code that finds out what kind of thing it has. */
export interface TypeTest {
  /** The thing whose kind is asked for. A tag or flag on its own stands for it. */
  subject: ts.Node;
  /**
   * - `class`: its class or its shape is examined
   * - `tag`: a field that names its kind is read
   * - `flag`: it was given a constant when it was made, and other objects were given another
   * - `argument`: a function is told by each caller, with a constant, what to do
   */
  by: "class" | "tag" | "flag" | "argument";
  sources?: Source[];
}

const TAG = /^#?_*(kind|type|tag)$|[a-z](Kind|Type)$/;

/** Fields may be worked out from each other, in a circle. */
const inProgress = new WeakSet<ts.Node>();

export const typeTestIn = oncePerNode((code, node): TypeTest | undefined => {
  const subject = examinedBy(code, node);
  if (subject) return { subject, by: "class" };
  if (inProgress.has(node)) return undefined;
  inProgress.add(node);
  const test = isTestedForTruth(node)
    ? (constantsBehind(code, node) ?? rememberedBy(code, node))
    : keysOf(code, node).flatMap((key) => kindBehind(code, key) ?? [])[0];
  inProgress.delete(node);
  return test;
});

function examinedBy(code: Code, node: ts.Node): ts.Node | undefined {
  if (hasOperator(node, "instanceof")) return isOwnClass(code, node.right) ? node.left : undefined;
  const call = ts.isCallExpression(node) ? node : undefined;
  const path = (call && pathOf(code, call.expression)) ?? "";
  const [whole, key] = hasOperator(node, "in")
    ? [node.right, node.left]
    : /^(Object\.hasOwn|Reflect\.has)$/.test(path)
      ? (call?.arguments ?? [])
      : [];
  if (whole && key) {
    const varies = isObject(code, whole) || typeOf(code, whole).isUnion();
    return varies && ts.isStringLiteralLike(originOf(code, key)) ? whole : undefined;
  }
  if (isEquality(node)) return [node.left, node.right].flatMap((side) => probedBy(code, bare(side)) ?? [])[0];
  if (path === "Object.getPrototypeOf") return call?.arguments[0];
  const message = messageOf(code, node);
  if (message?.name === "isPrototypeOf") return message.args?.[0];
  return message?.name === "constructor" && !isThis(message.receiver) ? message.receiver : undefined;
}

function isOwnClass(code: Code, name: ts.Node): boolean {
  const type = instanceTypeOf(code, name);
  const declaration = classOf(type);
  if (declaration) return declaration !== classAround(name) && !["error", "foreign"].includes(kindOf(code, type));
  return importOf(code, name)?.from.startsWith(".") === true && !name.getText().endsWith("Error");
}

/** One side of a comparison: `typeof other.method`, `this.constructor` or `new.target`. */
function probedBy(code: Code, side: ts.Node): ts.Node | undefined {
  if (/^(this\.constructor|new\.target)(\.name)?$/.test(side.getText())) return side;
  const member = ts.isTypeOfExpression(side) ? accessOf(originOf(code, side.expression)) : undefined;
  return member && !isThis(member.receiver) && isObject(code, member.receiver) ? member.receiver : undefined;
}

/** The expressions that the node compares with constants, or looks up in a table. */
function keysOf(code: Code, node: ts.Node): readonly ts.Node[] {
  if (ts.isSwitchStatement(node)) return [node.expression];
  if (hasOperator(node, "in")) return [node.left];
  if (ts.isElementAccessExpression(node) && !accessOf(node)) return [node.argumentExpression];
  if (isEquality(node)) {
    const isConstant = (side: ts.Node): boolean =>
      typeOf(code, side).isLiteral() || constantOf(code, { node: originOf(code, side) }) !== undefined;
    return [...(isConstant(node.right) ? [node.left] : []), ...(isConstant(node.left) ? [node.right] : [])];
  }
  const message = ts.isCallExpression(node) ? messageOf(code, node) : undefined;
  if (!message?.args || isThis(message.receiver) || isObject(code, message.receiver)) return [];
  if (/^(startsWith|endsWith|match)$/.test(message.name)) return [message.receiver];
  return /^(get|has|hasOwn|includes|indexOf|test)$/.test(message.name) ? message.args.slice(-1) : [];
}

function isTestedForTruth(node: ts.Node): boolean {
  const isQuestion = ts.isCallExpression(node) && node.arguments.length === 0;
  if (!ts.isIdentifier(node) && !ts.isPropertyAccessExpression(node) && !isQuestion) return false;
  const whole = wrapped(node);
  const { parent } = whole;
  if (ts.isPrefixUnaryExpression(parent)) return parent.operator === ts.SyntaxKind.ExclamationToken;
  if (ts.isPropertyAccessExpression(parent))
    return parent.expression === whole && parent.questionDotToken !== undefined;
  if (ts.isSwitchStatement(parent)) return false;
  return hasOperator(parent, "&&", "||") || conditionOf(parent) === whole;
}

function kindBehind(code: Code, key: ts.Node): TypeTest | undefined {
  const known = constantsBehind(code, key) ?? rememberedBy(code, key);
  if (known) return known;
  const sources = sourcesOf(code, key).flatMap(({ node }) => sourcesOf(code, respelled(node)));
  const reads = [originOf(code, key), ...sources.map(({ node }) => node)];
  const [tag] = reads.flatMap((read) => tagReadBy(code, read) ?? []);
  return tag && { ...tag, sources };
}

/** The `type` of `type.toLowerCase()`. */
function respelled(node: ts.Node): ts.Node {
  const method = ts.isCallExpression(node) ? accessOf(node.expression) : undefined;
  return method && /^(trim|to(Lower|Upper)Case|charAt|slice)$/.test(method.name) ? respelled(method.receiver) : node;
}

/** A boolean, number or word that was worked out from the type and kept, or is read from the object's class. */
function rememberedBy(code: Code, key: ts.Node): TypeTest | undefined {
  const sources = sourcesOf(code, key);
  const remembers = ({ node, keptBy }: Source): boolean =>
    bare(accessOf(node)?.receiver ?? key).getText() === "this.constructor" ||
    (keptBy !== undefined &&
      !isTestedForTruth(node) &&
      !partsOf(typeOf(code, node)).some(({ flags }) => flags & ts.TypeFlags.Object) &&
      ["class", "tag"].includes(typeTestIn(code, node)?.by ?? ""));
  return sources.some(remembers) ? { subject: ownerOf(key), by: "flag", sources } : undefined;
}

/** Each object or caller supplies a constant, and they differ. A value that only some subclasses supply is one too. */
function constantsBehind(code: Code, key: ts.Node): TypeTest | undefined {
  const sources = sourcesOf(code, key);
  const constants = sources.map((source) => constantOf(code, source));
  const isKept = sources.some(({ keptBy }) => keptBy);
  const isLeftOut = (source: Source, index: number): boolean =>
    /^(undefined|null)$/.test(constants[index] ?? "") && (isOfOtherType(source) || isPassedToBaseClass(source.node));
  const differ = new Set(constants).size > 1;
  if (!differ || (constants.includes(undefined) && !(isKept && sources.some(isLeftOut)))) return undefined;
  return { subject: ownerOf(key), by: isKept ? "flag" : "argument", sources };
}

/** The data is of a type that has no such field, as opposed to options that leave one out. */
function isOfOtherType({ node, isMissing }: Source): boolean {
  return isMissing === true && ts.isParameter(node);
}

function isPassedToBaseClass(node: ts.Node): boolean {
  const isSuperCall = (each: ts.Node): boolean =>
    ts.isCallExpression(each) && each.expression.kind === ts.SyntaxKind.SuperKeyword;
  return ts.findAncestor(node, isSuperCall) !== undefined;
}

function ownerOf(read: ts.Node): ts.Node {
  const node = bare(read);
  return accessOf(ts.isCallExpression(node) ? node.expression : node)?.receiver ?? node;
}

function tagReadBy(code: Code, node: ts.Node): TypeTest | undefined {
  if (ts.isParameter(node)) {
    const isWord = partsOf(typeOf(code, node)).every(
      ({ flags }) => flags & (ts.TypeFlags.StringLike | ts.TypeFlags.NumberLike),
    );
    return isWord && TAG.test(nameOf(node) ?? "") ? { subject: node, by: "tag" } : undefined;
  }
  const read = messageOf(code, node);
  if (!read || read.args?.length || ["foreign", "error"].includes(kindOf(code, typeOf(code, read.receiver))))
    return undefined;
  return TAG.test(read.name) ? { subject: read.receiver, by: "tag" } : discriminantIn(code, node);
}

function discriminantIn(code: Code, node: ts.Node): TypeTest | undefined {
  const read = accessOf(node);
  if (!read) return undefined;
  const tags = partsOf(typeOf(code, read.receiver)).map((part) => part.getProperty(read.name));
  const isLiteral = (tag: ts.Symbol | undefined): boolean =>
    tag !== undefined && code.checker.getTypeOfSymbol(tag).isLiteral();
  return tags.length > 1 && tags.every(isLiteral) ? { subject: read.receiver, by: "tag" } : undefined;
}
