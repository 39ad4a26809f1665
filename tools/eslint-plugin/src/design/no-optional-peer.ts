import type { Code } from "../code/code.js";
import { instanceTypeOf, isNamed, kindOf, partsOf, typeNameOf, typeOf } from "../code/kinds.js";
import { accessOf } from "../code/origins.js";
import {
  bare,
  classAround,
  conditionOf,
  functionAround,
  hasOperator,
  isAssignment,
  isEquality,
  nodesIn,
  quote,
} from "../code/syntax.js";
import { ts } from "../code/typescript.js";
import { defineDesignRule, names } from "../rule.js";

const NULL_OBJECT = "Start with a null object, which plays the role and does nothing, so that there is always one.";

export const noOptionalPeer = defineDesignRule<{ types: string[] }>({
  description: "Hold exactly one object of a role, and let other objects stand for none and for many",
  options: { types: names },
  messages: {
    optional: `\`{{name}}\` may hold no \`{{role}}\`, so each use of it needs a check, and one is easy to forget. ${NULL_OBJECT}`,
    checked: `\`{{name}}\` checks whether there is a real \`{{role}}\`. Each use of it needs this check, and one is easy to forget. ${NULL_OBJECT}`,
    many: "`{{name}}` is a list of `{{role}}`, so this class also decides how to tell several of them. Hold exactly one, and let a composite with the same role tell many.",
  },
  *find(code, { types }) {
    const isRole = (type: ts.Type): boolean => kindOf(code, type) === "peer" && (!types || isNamed(code, type, types));
    const isPeer = (node: ts.Node): boolean => isRole(typeOf(code, node));
    const nodes = nodesIn(code.file);
    const roleOf = (node: ts.Node): string => typeNameOf(code, typeOf(code, node));
    for (const node of nodes) {
      const owner = classAround(node);
      // A composite or a decorator is there to deal with none and with many.
      if (owner && isRole(instanceTypeOf(code, owner)) && types) continue;
      if (isField(node)) {
        const item = ((typeOf(code, node) as ts.TypeReference).typeArguments ?? []).find(isRole);
        const data = { name: node.name.getText(), role: item ? typeNameOf(code, item) : roleOf(node) };
        if (item) yield { at: node, messageId: "many", data };
        else if (isPeer(node) && mayBeEmpty(code, node)) yield { at: node, messageId: "optional", data };
      }
      const peer = isEquality(node) ? [node.left, node.right].find(isPeer) : peerAnnouncedBy(code, node, isPeer);
      if (peer && !nodes.some((each) => isField(each) && isPeer(each) && mayBeEmpty(code, each)))
        yield { at: node, messageId: "checked", data: { name: quote(node), role: roleOf(peer) } };
    }
  },
});

type Field = ts.PropertyDeclaration | ts.ParameterDeclaration | ts.VariableDeclaration;

/** A variable that can be assigned to is a closure's field. */
function isField(node: ts.Node): node is Field {
  if (ts.isVariableDeclaration(node)) return (node.parent.flags & ts.NodeFlags.Let) !== 0;
  return (
    ts.isPropertyDeclaration(node) || (ts.isParameter(node) && ts.isParameterPropertyDeclaration(node, node.parent))
  );
}

function mayBeEmpty({ checker }: Code, field: Field): boolean {
  const isPromised = !ts.isParameter(field) && field.exclamationToken !== undefined;
  const isEmpty = ({ flags }: ts.Type): boolean => (flags & (ts.TypeFlags.Undefined | ts.TypeFlags.Null)) !== 0;
  return isPromised || partsOf(checker.getTypeAtLocation(field)).some(isEmpty);
}

/** The node tests a field that is set only when a peer is handed over: `hasObserver`, or a callback that tells it. */
function peerAnnouncedBy(code: Code, node: ts.Node, isPeer: (node: ts.Node) => boolean): ts.Node | undefined {
  const { parent } = node;
  const isTested =
    parent && (conditionOf(parent) === node || ts.isPrefixUnaryExpression(parent) || ts.isOptionalChain(parent));
  const field = isTested && !isPeer(node) ? accessOf(node) : undefined;
  const owner = classAround(node);
  if (!field || !owner) return undefined;
  const peers = nodesIn(owner)
    .filter(isAssignment)
    .filter((write) => hasOperator(write, "=") && accessOf(bare(write.left))?.name === field.name)
    .map((write) => functionAround(write))
    .filter((fn) => fn && !ts.isConstructorDeclaration(fn))
    .map((fn) => fn?.parameters.find(isPeer));
  return peers.includes(undefined) ? undefined : peers[0];
}
