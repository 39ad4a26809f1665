import { Lexer, type MarkedToken, type Token, type Tokens } from "marked";
import { remembering, widthOf } from "./measures.js";
import { fold, inert, pad, paint, wrap } from "./text.js";

/** A brief, a debrief or a hint, wrapped to fit. */
export function markdownView(markdown: string, columns: number): string[] {
  return [...laidOut(markdown, columns)];
}

const laidOut = remembering((markdown: string, columns: number) => blocks(Lexer.lex(inert(markdown)), columns, [""]));

function blocks(tokens: readonly Token[], columns: number, gap: string[]): string[] {
  return tokens
    .map((token) => block(token as MarkedToken, columns))
    .filter((lines) => lines.length > 0)
    .flatMap((lines, index) => (index === 0 ? lines : [...gap, ...lines]));
}

function block(token: MarkedToken, columns: number): string[] {
  switch (token.type) {
    case "space":
    case "def":
      return [];
    case "html":
      return /^<!--[^]*-->\s*$/.test(token.raw) ? [] : wrap(token.raw.trim(), columns);
    case "heading":
      return wrap(paint.bold(paint.isColorSupported ? inline(token.tokens) : `# ${inline(token.tokens)}`), columns);
    case "code":
      return preformatted(token.text.split("\n"), columns);
    case "blockquote":
      return blocks(token.tokens, columns - 2, [""]).map((line) => `│ ${line}`);
    case "list":
      return token.items.flatMap((item) => {
        // Rules are cited by number, and those of a change request may skip some.
        const bullet = token.ordered ? `${parseInt(item.raw, 10)}. ` : "- ";
        return blocks(item.tokens, columns - bullet.length, []).map(
          (line, row) => (row === 0 ? bullet : " ".repeat(bullet.length)) + line,
        );
      });
    case "table":
      return table(token, columns);
    default:
      return wrap(inline([token]), columns);
  }
}

/** A diagram gives up its margin before any of its lines is broken. */
function preformatted(lines: readonly string[], columns: number): string[] {
  const margin = Math.min(...lines.filter((line) => line.trim()).map((line) => line.search(/\S/)));
  const excess = Math.max(0, ...lines.map((line) => widthOf(line) - columns));
  return lines.flatMap((line) => fold(line.slice(Math.min(margin, excess)), columns));
}

/** In columns when the last has room to wrap, and otherwise a cell a line. */
function table({ header, rows }: Tokens.Table, columns: number): string[] {
  const cells = [header, ...rows].map((row, index) =>
    row.map(({ tokens }) => (index === 0 ? paint.bold(inline(tokens)) : inline(tokens))),
  );
  const widths = header.slice(0, -1).map((_, at) => Math.max(...cells.map((row) => widthOf(row[at] ?? ""))) + 2);
  const fits = widths.reduce((sum, width) => sum + width, 0) + 20 <= columns;
  return cells.flatMap((row) =>
    fits
      ? wrap(row.at(-1) ?? "", columns, widths.map((width, at) => pad(row[at] ?? "", width)).join(""))
      : row.flatMap((cell, at) => wrap(cell, columns, at === 0 ? "- " : "  ")),
  );
}

function inline(tokens: readonly Token[]): string {
  return tokens.map((token) => span(token as MarkedToken).replace(/\s*\n\s*/g, " ")).join("");
}

function span(token: MarkedToken): string {
  switch (token.type) {
    case "codespan":
      return paint.isColorSupported ? paint.cyan(token.text) : `\`${token.text}\``;
    case "strong":
      return paint.bold(inline(token.tokens));
    case "em":
      return paint.italic(inline(token.tokens));
    case "link":
      if (/^#|GLOSSARY\.md/.test(token.href)) return paint.underline(inline(token.tokens));
      return token.text === token.href ? token.href : `${inline(token.tokens)} (${token.href})`;
    case "escape":
      return token.text;
    default:
      return "tokens" in token && token.tokens ? inline(token.tokens) : token.raw;
  }
}
