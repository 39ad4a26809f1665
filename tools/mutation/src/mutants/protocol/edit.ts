import type { Statement } from "typescript";
import { type Change, type Piece, type Span, spanOf } from "../../operators/change.js";
import { isListed } from "../../operators/reading/syntax.js";
import { ts } from "../../operators/typescript.js";

export interface Edit extends Span {
  pieces: Piece[];
}

export function insertion(at: number, code: string): Edit {
  return { start: at, end: at, pieces: [code] };
}

/** A change as someone would write it into the file. */
export function editsOf(change: Change): Edit[] {
  const { start, end } = spanOf(change.node);
  switch (change.kind) {
    case "replace":
      return [{ start, end, pieces: change.pieces }];
    case "label":
      return [insertion(start, `${change.name}: `)];
    case "follow": {
      const added = `${isClosed(change.node) ? "" : ";"} ${change.code}`;
      return isListed(change.node) ? [insertion(end, added)] : [insertion(start, "{ "), insertion(end, `${added} }`)];
    }
  }
}

/** The text of `span` after the edits, which lie within it and don't overlap. `copy` gives the text that stays. */
export function edited(span: Span, edits: readonly Edit[], copy: (span: Span) => string): string {
  let text = "";
  let done = span.start;
  for (const { start, end, pieces } of edits.toSorted((one, other) => one.start - other.start || one.end - other.end)) {
    text += copy({ start: done, end: start });
    text += pieces.map((piece) => (typeof piece === "string" ? piece : copy(piece))).join("");
    done = end;
  }
  return text + copy({ start: done, end: span.end });
}

/** Whether another statement can follow on the same line. */
function isClosed(statement: Statement): boolean {
  const last = statement.getLastToken();
  if (!last) return true;
  return (
    last.kind === ts.SyntaxKind.SemicolonToken || (ts.isBlock(last.parent) && !ts.isFunctionLike(last.parent.parent))
  );
}
