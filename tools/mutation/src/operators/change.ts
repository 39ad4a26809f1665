import type { Expression, IterationStatement, Node, Statement } from "typescript";

export interface Span {
  start: number;
  end: number;
}

/** New code, or a copy of code from the same file. */
export type Piece = string | Span;

/** An operator says what changes once. The mutant's text and its place on the switch are both made from that. */
export type Change =
  | { kind: "replace"; node: Expression | Statement; pieces: Piece[] }
  | { kind: "follow"; node: Statement; code: string }
  | { kind: "label"; node: IterationStatement; name: string };

export function spanOf(node: Node): Span {
  return { start: node.getStart(), end: node.end };
}

export function replace(node: Expression | Statement, ...pieces: (Piece | Node)[]): Change {
  const copied = pieces.map((piece) => (typeof piece === "object" && "kind" in piece ? spanOf(piece) : piece));
  return { kind: "replace", node, pieces: copied };
}

export function follow(node: Statement, code: string): Change {
  return { kind: "follow", node, code };
}

export function label(node: IterationStatement, name: string): Change {
  return { kind: "label", node, name };
}
