import type { Encoding } from "./given/encoding.js";

const HARD_BREAK = "\r\n";
const SOFT_BREAK = "=\r\n";
const LONGEST_LINE = 76;

/** All but tab, space and printable ASCII other than `=`; and a tab or space that ends the line. */
const NEEDS_ESCAPE = /[^\t -<>-~]|[\t ]$/gu;

/** What a soft break must not split: an escape, or else one character. */
const PIECE = /=..|./g;

export class QuotedPrintableEncoding implements Encoding {
  readonly name: string = "quoted-printable";

  encode(text: string): string {
    return text
      .split(/\r?\n/)
      .map((line) => wrapped(line.replace(NEEDS_ESCAPE, escaped)))
      .join(HARD_BREAK);
  }
}

function escaped(character: string): string {
  return Buffer.from(character).toString("hex").toUpperCase().replace(/../g, "=$&");
}

function wrapped(line: string): string {
  let finished = "";
  let current = "";
  for (const [piece] of line.matchAll(PIECE)) {
    // The last column is kept for the `=` of a soft break.
    if (current.length + piece.length >= LONGEST_LINE) {
      finished += current + SOFT_BREAK;
      current = "";
    }
    current += piece;
  }
  return finished + current;
}
