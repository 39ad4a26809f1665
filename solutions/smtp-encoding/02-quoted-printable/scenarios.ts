import { fc, scenario } from "@redbar/testkit/scenarios";

type Code = typeof import("./src/index.js");

const blanks = [" ", "\t", "  ", " \t", " \n", "\t\r\n", " \r", "\u00a0"];
const breaks = ["\n", "\r\n", "\r", "\r\r\n", "\n\r", "\n\n", "\u2028", "\u0085", "\f"];
const symbols = ["=", "=41", "=\n", "==", ".", "$&", "%", "_", "~", "\0", "\u001f", "\u007f"];
/** It shows as one character, and its escapes fill more than a line. */
const longGrapheme = `e${"\u0301".repeat(13)}`;
const foreign = ["\u0080", "ÿ", "ż", "語", "😀", "e\u0301", longGrapheme, "\ufeff", "\ufffd"];
const pieceKinds = [blanks, breaks, symbols, foreign];
const piece = fc.oneof(...pieceKinds.map((kind) => fc.constantFrom(...kind)));
const everyAsciiCharacter = String.fromCharCode(...Array(128).keys());

/** The start of a line, and the columns near the ends of its first two lines of output. */
const columns = [0, 1, ...[66, 141].flatMap((first) => Array.from({ length: 12 }, (_, index) => first + index))];

function decoded(output: string): string {
  const unescaped = (_escape: string, hex: string): string => String.fromCharCode(Number.parseInt(hex, 16));
  return Buffer.from(output.replaceAll("=\r\n", "").replace(/=([0-9A-F]{2})/gi, unescaped), "latin1").toString();
}

function claimsAbout(text: string, output: string): [rule: number, claim: string, holds: boolean][] {
  const lines = output.split("\r\n");
  const hardBreaks = output.split(/(?<!=)\r\n/).length - 1;
  const lineBreaks = text.split("\n").length - 1;
  return [
    [4, "each = starts a soft break or a whole escape in upper case", !/=(?![0-9A-F]{2}|\r\n)/.test(output)],
    [2, "the output has one hard break for each line break of the text", hardBreaks === lineBreaks],
    [3, "the lines hold only printable ASCII, spaces and tabs", !lines.some((line) => /[^\t -~]/.test(line))],
    [1, "the output decodes to the text", decoded(output) === text.replace(/\r?\n/g, "\r\n")],
    [5, "no line has more than 76 characters", lines.every((line) => line.length <= 76)],
    [6, "no line ends in a space or a tab", !lines.some((line) => /[\t ]$/.test(line))],
  ];
}

/** A string as code, with its long runs of `a` made short. */
const shown = (text: string): string =>
  JSON.stringify(text)
    .replace(/a{9,}/g, (run) => `" + "a".repeat(${run.length}) + "`)
    .replace(/^"" \+ | \+ ""$/g, "");

export default [
  scenario({
    name: "awkward characters stand at every column near the end of a line",
    input: fc.record({
      before: fc.oneof(fc.constantFrom("", "", "b\n", "ż", "=b\r\n"), piece),
      pieces: fc.array(piece, { minLength: 1, maxLength: 2 }),
      after: fc.oneof(
        { withCrossShrink: true },
        { arbitrary: fc.constantFrom("", "", "b", "bbbb", "\nb"), weight: 6 },
        fc.constantFrom(everyAsciiCharacter, " ".repeat(160), "😀".repeat(20), "b b ".repeat(50)),
      ),
    }),
    examples: pieceKinds.flat().flatMap((each) => ["", "b"].map((after) => ({ before: "", pieces: [each], after }))),
    runs: 60,
    play({ QuotedPrintableEncoding }: Code, { before, pieces, after }, world) {
      const encoding = new QuotedPrintableEncoding();
      for (const column of columns) {
        const text = before + "a".repeat(column) + pieces.join("") + after;
        const output = world.quietly(() => encoding.encode(text));
        for (const [rule, claim] of claimsAbout(text, output).filter(([, , holds]) => !holds)) {
          world.note(`encode(${shown(text)})`);
          world.note(`returns ${shown(output)}`);
          world.check(rule, claim, false);
        }
      }
      world.compare(1, "the empty text, encoded and decoded", decoded(encoding.encode("")));
      world.compare(7, "its name", encoding.name);
    },
  }),
];
