import type { Node, SourceFile } from "typescript";
import { type Change, type Span, spanOf } from "../../operators/change.js";
import { isListed } from "../../operators/reading/syntax.js";
import { ts } from "../../operators/typescript.js";
import { switchName } from "../mutant.js";
import { edited, editsOf, insertion } from "./edit.js";
import { lineBreak, OneLine } from "./one-line.js";

interface Wrap extends Span {
  before: string;
  after: string;
  layer: number;
}

/** Of the wraps around the very same code, a lower layer goes outside. */
const layers = { follow: 0, statement: 1, label: 2, semicolon: 3, expression: 4 };

/**
 * A file with its mutants behind the switch. The original code is only ever wrapped, and no wrap holds a line break,
 * so every line keeps its number.
 */
export class SwitchedText {
  readonly #wraps = new Map<string, Wrap>();
  readonly #oneLine: OneLine;

  constructor(private readonly file: SourceFile) {
    this.#oneLine = new OneLine(file);
  }

  /** Whether the mutant could be added. */
  add(id: string, changes: readonly Change[]): boolean {
    const isOn = `${switchName}.reach("${id}"), ${switchName}.is("${id}")`;
    const wraps = changes.flatMap((change) => this.#wrapsFor(change, isOn));
    if (wraps.some(({ before }) => lineBreak.test(before))) return false;
    // Mutants share a label or a semicolon that they both need.
    for (const wrap of wraps) this.#wraps.set(`${wrap.start} ${wrap.before}${wrap.after}`, wrap);
    return true;
  }

  toString(): string {
    const { text } = this.file;
    const outsideIn = [...this.#wraps.values()].sort((a, b) => a.start - b.start || b.end - a.end || a.layer - b.layer);
    const closings = outsideIn.toReversed().map(({ end, after }) => insertion(end, after));
    const openings = outsideIn.map(({ start, before }) => insertion(start, before));
    return edited({ start: 0, end: text.length }, [...closings, ...openings], ({ start, end }) =>
      text.slice(start, end),
    );
  }

  #wrapsFor(change: Change, isOn: string): Wrap[] {
    const { node } = change;
    if (change.kind === "label") return [wrap(node, "label", `${change.name}: `, "")];
    if (change.kind === "follow") {
      const [open, close] = isListed(node) ? ["", ""] : ["{ ", " }"];
      return [wrap(node, "follow", open, `; if (${isOn}) ${change.code}${close}`)];
    }
    const host = hostOf(node);
    const mutated = edited(spanOf(host), editsOf(change), (span) => this.#oneLine.copy(span));
    if (!ts.isExpression(host)) return [wrap(host, "statement", `{ if (${isOn}) { ${mutated} } else { `, " } }")];

    const choice = wrap(host, "expression", `(${isOn} ? (${mutated}) : `, ")");
    const opened = ts.findAncestor(host, (up) => (up.pos === host.pos ? ts.isExpressionStatement(up) : "quit"));
    return opened && isListed(opened) ? [wrap(opened, "semicolon", ";", ""), choice] : [choice];
  }
}

function wrap(node: Node, layer: keyof typeof layers, before: string, after: string): Wrap {
  return { ...spanOf(node), before, after, layer: layers[layer] };
}

/** Parentheses would part a method from its `this`, or end an optional chain early. Then more of the code is switched. */
function hostOf(node: Node): Node {
  const { parent } = node;
  if ((parent as { expression?: Node }).expression !== node || !ts.isExpression(node)) return node;
  const isBound = ts.isCallExpression(parent) || ts.isDeleteExpression(parent);
  const isTransparent =
    ts.isNonNullExpression(parent) || ts.isParenthesizedExpression(parent) || ts.isAsExpression(parent);
  const isChained = ts.isOptionalChain(parent) && ts.isOptionalChain(node);
  return isBound || isTransparent || isChained ? hostOf(parent) : node;
}
