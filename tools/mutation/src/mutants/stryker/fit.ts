/** The little that we read of a Babel node. */
export interface SyntaxNode {
  type: string;
  operator?: string;
  extra?: { parenthesized?: boolean };
}

/** Where a node stood before Stryker rewrote the tree around it. */
export interface Slot {
  parent: SyntaxNode;
  key: string | number | null;
  /** Whether the node's first token is also the first of a statement, or of an arrow function's body. */
  opens?: "listedStatement" | "loneStatement" | "arrowBody";
}

export interface Substitution {
  original: SyntaxNode;
  replacement: SyntaxNode;
  slot: Slot;
  /** The file's text up to the original. */
  before: string;
}

const compound = /^(Binary|Logical|Conditional|Assignment|ArrowFunction|Await|Yield|Unary|Update|TSAs|TSSatisfies)Exp/;
const operatorNode = /^(Binary|Logical|Unary|Await|TSNonNull|TSAs|TSSatisfies)Expression$|^TSTypeAssertion$/;
const tightKeys: Slot["key"][] = ["object", "callee", "tag", "superClass"];

/**
 * Stryker swaps nodes in a tree and prints the new node alone. Pasted as text, that can mean something else:
 * `a || b` in place of the `a && b` of `a && b && c`. This makes the text mean what the tree does.
 */
export function fit(code: string, substitution: Substitution): string {
  const { slot, before } = substitution;
  const fitted = needsParentheses(code, substitution) ? `(${code})` : code;
  const continuesLastLine = slot.opens === "listedStatement" && /^[([`+\-/]/.test(fitted);
  if (continuesLastLine && !/(^|[;{])\s*$/.test(before.slice(-200))) return `;${fitted}`;
  return /^([\w$]{2}|\+\+|--)$/.test(before.slice(-1) + fitted.charAt(0)) ? ` ${fitted}` : fitted;
}

function needsParentheses(code: string, { original, replacement, slot }: Substitution): boolean {
  if (original.extra?.parenthesized || /Statement$|^SwitchCase$/.test(replacement.type)) return false;
  if (replacement.type === "SequenceExpression") return true;
  if (slot.opens && /^(\{|(async )?function\b|class\b)/.test(code)) return true;
  if (replacement.type === "LogicalExpression" && slot.parent.type === "LogicalExpression") {
    return replacement.operator !== slot.parent.operator || slot.key === "right";
  }
  if (replacement.type === "NumericLiteral") return slot.key === "object";
  const keepsPrecedence = replacement.type === original.type;
  return !keepsPrecedence && compound.test(replacement.type) && bindsTightly(slot);
}

function bindsTightly({ parent, key }: Slot): boolean {
  return (
    operatorNode.test(parent.type) ||
    tightKeys.includes(key) ||
    (parent.type === "ConditionalExpression" && key === "test")
  );
}
