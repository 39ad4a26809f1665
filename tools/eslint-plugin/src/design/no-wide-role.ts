import type { Code } from "../code/code.js";
import { instanceTypeOf, kindOf, methodNamesOf, typeNameOf, typeOf } from "../code/kinds.js";
import { messageOf } from "../code/messages.js";
import { accessOf, originOf } from "../code/origins.js";
import { isPrivate, isPrivateType } from "../code/public-api.js";
import {
  fieldsOf,
  type Fn,
  functionIn,
  hasModifier,
  isPublic,
  isThis,
  methodsOf,
  nameOf,
  nodesIn,
  returnsOf,
} from "../code/syntax.js";
import { ts } from "../code/typescript.js";
import { count, defineDesignRule } from "../rule.js";

export const noWideRole = defineDesignRule<{ maxMethods: number; maxForwarded: number }>({
  description: "Split an interface by the roles that its clients see",
  options: { maxMethods: count, maxForwarded: count },
  messages: {
    forwards:
      "`{{name}}` only forwards {{forwarded}} of its {{methods}} methods. The role is wider than what this class cares about, so each new method must be added here too. Split the interface by who uses it.",
    wide: "`{{name}}` has {{methods}} methods, and a role here may have {{max}}. Each client depends on them all, and each implementation must supply them all. Split the interface by who uses it.",
  },
  *find(code, { maxMethods = Infinity, maxForwarded }) {
    for (const node of nodesIn(code.file)) {
      const methods = methodsOffered(code, node);
      const forwarded = methods.filter((method) => forwardsToPeer(code, method)).length;
      const at = (node as ts.NamedDeclaration).name ?? node;
      if (forwarded > (maxForwarded ?? Math.max(2, (methods.length - 1) / 2))) {
        const data = { name: nameOf(node) ?? "This object", forwarded: `${forwarded}`, methods: `${methods.length}` };
        yield { at, messageId: "forwards", data };
      }
      const role = maxMethods < Infinity ? roleIn(code, node) : undefined;
      const width = role && kindOf(code, role) === "peer" ? methodNamesOf(code, role).length : 0;
      if (role && width > maxMethods)
        yield {
          at,
          messageId: "wide",
          data: { name: typeNameOf(code, role), methods: `${width}`, max: `${maxMethods}` },
        };
    }
  },
});

/** A role that is declared, or one that a public class asks for without giving it a name of its own. */
function roleIn(code: Code, node: ts.Node): ts.Type | undefined {
  if (ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node)) return instanceTypeOf(code, node);
  if (ts.isClassLike(node))
    return hasModifier(node, ts.ModifierFlags.Abstract) ? instanceTypeOf(code, node) : undefined;
  if (!ts.isParameter(node) || !ts.isConstructorDeclaration(node.parent) || isPrivate(code, node.parent.parent))
    return undefined;
  const type = typeOf(code, node);
  const declaration = (type.aliasSymbol ?? type.getSymbol())?.declarations?.[0];
  const isReportedElsewhere =
    declaration && (ts.isInterfaceDeclaration(declaration) || ts.isTypeAliasDeclaration(declaration));
  return isReportedElsewhere && !declaration.getSourceFile().isDeclarationFile ? undefined : type;
}

function methodsOffered(code: Code, node: ts.Node): ts.Node[] {
  const isMethod = (member: ts.Node): boolean => typeOf(code, member).getCallSignatures().length > 0;
  if (ts.isObjectLiteralExpression(node)) return node.properties.filter(functionIn);
  if (!ts.isClassLike(node)) return [];
  return [...methodsOf(node).map(({ member }) => member), ...fieldsOf(node).filter(isMethod)].filter(isPublic);
}

/** To leave the work to a private part is no sign of a wide role. */
function forwardsToPeer(code: Code, method: ts.Node): boolean {
  const fn = functionIn(method);
  if (!fn) return method.getText().includes(`.${nameOf(method) ?? ""}.bind(`);
  const receiver = forwardedTo(code, fn, nameOf(method));
  return receiver !== undefined && !isPrivateType(code, typeOf(code, receiver));
}

/** Its one effect is the same message to a field or a closure's variable, however many steps it takes to say so. */
function forwardedTo(code: Code, fn: Fn, name: string | undefined): ts.Node | undefined {
  const nodes = nodesIn(fn.body);
  const [call, ...otherCalls] = nodes.filter(ts.isCallExpression);
  const message = call && messageOf(code, call);
  if (!message || message.name !== name || otherCalls.length > 0) return undefined;
  const origin = originOf(code, message.receiver);
  const isHeld = ts.isClassLike(fn.parent)
    ? isThis(accessOf(origin)?.receiver ?? fn)
    : kindOf(code, typeOf(code, origin)) === "peer";
  const addsLogic = nodes.some(
    (node) => ts.isIfStatement(node) || ts.isTryStatement(node) || ts.isBinaryExpression(node),
  );
  const passesAllOn =
    call.arguments.every((argument) => ts.isIdentifier(argument) || ts.isSpreadElement(argument)) &&
    returnsOf(fn).every((returned) => originOf(code, returned) === call);
  return isHeld && !addsLogic && passesAllOn ? message.receiver : undefined;
}
