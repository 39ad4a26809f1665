import type { SourceFile } from "typescript";
import { allIn } from "../../operators/reading/syntax.js";
import { ts } from "../../operators/typescript.js";

interface Directive {
  from: number;
  /** Set by `next-line`. */
  onlyLine: number | undefined;
  operators: string[];
  /** None for a `restore`. */
  reason: string | undefined;
}

const comment = /\/\/(.*)|\/\*([^]*?)\*\//g;
const grammar = /^\s?Stryker (disable|restore)(?: (next-line))? ([a-zA-Z, ]+)(?::(.+)?)?/;

/** A file's `// Stryker disable` and `// Stryker restore` comments, read as Stryker reads them. */
export class Directives {
  readonly #all: Directive[];

  constructor(private readonly file: SourceFile) {
    const nodes = file.text.includes("Stryker ") ? allIn(file).filter((node) => !ts.isJsxText(node)) : [];
    const gaps = new Map(nodes.map((node) => [node.pos, node.getStart()]));
    this.#all = [...gaps].flatMap(([start, end]) => this.#directivesIn(file.text.slice(start, end), end));
  }

  /** Why mutants of this operator are turned off at this offset, if they are. */
  reasonToIgnore(operator: string, offset: number): string | undefined {
    const line = this.#lineAt(offset);
    return this.#all.findLast(
      ({ from, onlyLine, operators }) =>
        (onlyLine === undefined ? from <= offset : onlyLine === line) &&
        (operators.includes("all") || operators.includes(operator.toLowerCase())),
    )?.reason;
  }

  #directivesIn(gap: string, from: number): Directive[] {
    return [...gap.matchAll(comment)].flatMap(([, line, block]) => {
      const [, verb, nextLine, names = "", reason = ""] = grammar.exec(line ?? block ?? "") ?? [];
      if (!verb) return [];
      return {
        from,
        onlyLine: nextLine ? this.#lineAt(from) : undefined,
        operators: names.split(",").map((name) => name.trim().toLowerCase()),
        reason: verb === "disable" ? reason.trim() || "Ignored using a comment" : undefined,
      };
    });
  }

  #lineAt(offset: number): number {
    return this.file.getLineAndCharacterOfPosition(offset).line;
  }
}
