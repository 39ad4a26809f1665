import { isAssembling } from "../code/assembly.js";
import type { Code } from "../code/code.js";
import { isOnlyFor } from "../code/helpers.js";
import { instanceTypeOf, isNamed, isObject, kindOf, resultOf, typeOf } from "../code/kinds.js";
import { accessOf, originOf } from "../code/origins.js";
import { isInside, placeOf } from "../code/places.js";
import { isPrivate, isPrivateType } from "../code/public-api.js";
import { constantOf, sourcesOf } from "../code/sources.js";
import { classAround, functionAround, functionIn, isThis, nodesIn, quote } from "../code/syntax.js";
import { type TypeTest, typeTestIn } from "../code/type-tests.js";
import { ts } from "../code/typescript.js";
import { certainIf, defineDesignRule, names } from "../rule.js";

const WHY = "For each new kind, you must find and edit every such branch.";

export const noTypeSwitch = defineDesignRule<{ types: string[] }>({
  description: "Let each kind of object behave in its own way, instead of branching on its type",
  options: { types: names },
  messages: {
    switched: `\`{{test}}\` branches on what kind of object this is. ${WHY} Give the kinds one role with a method for this, and let each kind implement it.`,
    flagged: `\`{{test}}\` branches on a value that is fixed when the object is created, so the same code plays several kinds of object. ${WHY} Give each kind its own class or object, and put its branch there.`,
  },
  *find(code, { types }) {
    for (const node of nodesIn(code.file)) {
      const test = typeTestIn(code, node);
      if (!test || (types && !isNamed(code, typeOf(code, test.subject), types))) continue;
      if (isOnlyFor(code, node, (each) => isInside(each, ["equals"]))) continue;
      const isAboutData = isThis(test.subject) ? test.by === "flag" : !isObject(code, test.subject);
      if (
        isAboutData &&
        (isAssembling(code, node) || isOnlyFor(code, node, (each) => createsValueOrClosure(code, each)))
      )
        continue;
      if (test.by === "argument" ? !namesItsCaller(code, test) : isPassingResult(code, test)) continue;
      const at = ts.isSwitchStatement(node) ? node.expression : node;
      const messageId = test.by === "flag" && isAboutData ? "flagged" : "switched";
      yield { at, messageId, data: { test: quote(at) }, certainty: certainIf(!mayBeData(code, test)) };
    }
  },
});

function createsValueOrClosure(code: Code, node: ts.Node): boolean {
  const fn = functionIn(placeOf(node));
  if (!fn || fn !== functionAround(node)) return false;
  const result = resultOf(code, fn);
  const isClosure = result.getNonNullableType().getCallSignatures().length > 0;
  return isClosure || ["value", "record"].includes(kindOf(code, result));
}

/** Each class passes a constant of its own to one shared function, which then does each class's work. */
function namesItsCaller(code: Code, { sources = [] }: TypeTest): boolean {
  const words = new Map<ts.Node, string>();
  for (const source of sources) {
    const [caller, word] = [classAround(source.node), constantOf(code, source)];
    if (!caller || word === undefined || (words.get(caller) ?? word) !== word) return false;
    if (kindOf(code, instanceTypeOf(code, caller)) !== "peer") return false;
    words.set(caller, word);
  }
  return true;
}

/** Private data such as `{ kind: "failed" }`, which a function returns and its caller reads at once. */
function isPassingResult(code: Code, { subject, by }: TypeTest): boolean {
  return (
    by !== "flag" &&
    isPrivateData(code, subject) &&
    sourcesOf(code, subject).every(({ node, keptBy }) => !keptBy && ts.isCallExpression(originOf(code, node)))
  );
}

function isPrivateData(code: Code, subject: ts.Node): boolean {
  const type = typeOf(code, subject);
  return kindOf(code, type) === "data" && isPrivateType(code, type);
}

/** A boolean argument may be an option, a number an amount. A private value may hold a flag among its data, and a tag that changes is a state. */
function mayBeData(code: Code, { subject, by, sources = [] }: TypeTest): boolean {
  if (by === "argument") return sources.some((source) => !constantOf(code, source)?.startsWith('"'));
  if (by !== "flag") {
    const isReplaced = ({ node, keptBy }: (typeof sources)[number]): boolean => !keptBy && accessOf(node) !== undefined;
    return isPrivateData(code, subject) && sourcesOf(code, subject).every(isReplaced);
  }
  const isPrivateValue = (holder: ts.Node | undefined): boolean =>
    holder !== undefined &&
    ts.isClassLike(holder) &&
    isPrivate(code, holder) &&
    kindOf(code, instanceTypeOf(code, holder)) !== "peer";
  const isNumber = sources.some(({ node }) => ts.isNumericLiteral(node) && !isGivenBySubclass(node));
  return isNumber || sources.every(({ keptBy }) => isPrivateValue(keptBy));
}

function isGivenBySubclass(node: ts.Node): boolean {
  return classAround(node)?.heritageClauses?.some(({ token }) => token === ts.SyntaxKind.ExtendsKeyword) ?? false;
}
