import type { Code } from "../code/code.js";
import { instanceTypeOf, kindOf, methodNamesOf } from "../code/kinds.js";
import { messageOf } from "../code/messages.js";
import { accessOf, originOf } from "../code/origins.js";
import { type Fn, isPublic, isThis, methodsOf, nameOf, nodesIn, returnsOf } from "../code/syntax.js";
import { ts } from "../code/typescript.js";
import { count, defineDesignRule } from "../rule.js";

export const noWideRole = defineDesignRule<{ maxMethods: number; maxForwarded: number }>({
  description: "Split an interface by the roles that its clients see",
  options: { maxMethods: count, maxForwarded: count },
  messages: {
    forwards:
      "`{{name}}` only passes on {{forwarded}} of its {{methods}} methods. The role is wider than what this class cares about, so each new method must be added here too. Split the interface by who uses it.",
    wide: "`{{name}}` has {{methods}} methods, and a role here may have {{max}}. Each client depends on them all, and each implementation must supply them all. Split the interface by who uses it.",
  },
  *find(code, { maxMethods = Infinity, maxForwarded }) {
    for (const node of nodesIn(code.file)) {
      if (ts.isClassLike(node)) {
        const methods = methodsOf(node).filter(({ member }) => isPublic(member));
        const forwarded = methods.filter(({ member, fn }) => onlyForwards(code, fn, nameOf(member))).length;
        if (forwarded <= (maxForwarded ?? Math.max(2, (methods.length - 1) / 2))) continue;
        const data = { name: nameOf(node) ?? "This class", forwarded: `${forwarded}`, methods: `${methods.length}` };
        yield { at: node.name ?? node, messageId: "forwards", data };
      } else if (ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node)) {
        const type = instanceTypeOf(code, node);
        const methods = kindOf(code, type) === "peer" ? methodNamesOf(code, type).length : 0;
        if (methods <= maxMethods) continue;
        yield {
          at: node.name,
          messageId: "wide",
          data: { name: node.name.text, methods: `${methods}`, max: `${maxMethods}` },
        };
      }
    }
  },
});

/** Its one effect is the same message to a field, however many variables it takes to say so. */
function onlyForwards(code: Code, fn: Fn, name: string | undefined): boolean {
  const nodes = nodesIn(fn.body);
  const [call, ...otherCalls] = nodes.filter(ts.isCallExpression);
  const message = call && messageOf(code, call);
  if (!message || message.name !== name || otherCalls.length > 0) return false;
  const field = accessOf(originOf(code, message.receiver));
  const addsLogic = nodes.some(
    (node) => ts.isIfStatement(node) || ts.isTryStatement(node) || ts.isBinaryExpression(node),
  );
  return (
    field !== undefined &&
    isThis(field.receiver) &&
    !addsLogic &&
    call.arguments.every((argument) => ts.isIdentifier(argument) || ts.isSpreadElement(argument)) &&
    returnsOf(fn).every((returned) => originOf(code, returned) === call)
  );
}
