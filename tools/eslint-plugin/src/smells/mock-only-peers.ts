import type { Code } from "../code/code.js";
import { typeNameOf } from "../code/kinds.js";
import { accessOf } from "../code/origins.js";
import { bare, isAssignment, nodesIn, quote } from "../code/syntax.js";
import type { ts } from "../code/typescript.js";
import { defineRule } from "../rule.js";
import { isBuildingBlock, isInternal, isOwnModule } from "../specs/internals.js";
import { imitatedBy, isMock, isRoleMock, moduleMockedBy, spyingOf } from "../specs/mocks.js";
import { targetOf } from "../specs/targets.js";

export const mockOnlyPeers = defineRule({
  description: "Mock the peers that an object is given, never its internal parts",
  messages: {
    internal:
      "`{{part}}` is part of how the object does its job, not a peer that it is given. The test breaks when that changes, though the behaviour is the same. Leave it real, and check what the object returns or tells its peers.",
  },
  *find(code) {
    for (const node of nodesIn(code.file)) {
      const part = internalReplacedBy(code, node);
      if (part) yield { at: node, messageId: "internal", data: { part } };
    }
  },
});

function internalReplacedBy(code: Code, node: ts.Node): string | undefined {
  const module = moduleMockedBy(code, node);
  if (module) return isOwnModule(module) ? module : undefined;
  const spying = spyingOf(code, node);
  if (spying) return isInternal(code, spying.object) ? `${quote(bare(spying.object))}.${spying.member}` : undefined;
  if (isAssignment(node)) {
    const slot = accessOf(bare(node.left));
    return slot && isMock(code, targetOf(code, node.right).root) && isInternal(code, slot.receiver)
      ? quote(node.left)
      : undefined;
  }
  const type = isRoleMock(code, node) ? imitatedBy(code, node) : undefined;
  return type && isBuildingBlock(code, type) ? typeNameOf(code, type) : undefined;
}
