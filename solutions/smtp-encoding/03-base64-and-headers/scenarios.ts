import { fc, scenario, type World } from "@redbar/testkit/scenarios";
import libmime from "libmime";

type Code = typeof import("./src/index.js");

const wide = ["ż", "語", "😀", "e\u0301"];
const breaks = ["\n", "\r\n", "\r", "\r\r\n", "\n\n", "\r\n ", "\r\nBcc: x"];
const controls = [" ", "  ", "\t", "\0", "\u001b", "\u007f", "\u0085", "\u00a0", "\u2028"];
const symbols = ["_", "=", "?", "=41", "???>>>", "$&", "=?UTF-8?B?eA==?=", "=?utf-8?q?x?=", "=?ISO-8859-1?Q?x?="];
const piece = fc.oneof(
  ...[["a", "Hello", "a b"], wide, breaks, controls, symbols].map((kind) => fc.constantFrom(...kind)),
);
const eachPieceInEachPlace = [...wide, ...breaks, ...controls, ...symbols].flatMap((each) => [
  `${each}a`,
  `a${each}`,
  `a${each}b`,
  `a ${each} b`,
]);
const shortText = fc.array(piece, { maxLength: 3 }).map((pieces) => pieces.join(""));

/** Lengths at the limits of a group of bytes, a word, a line of a body and a line of a header. */
const length = fc.oneof(fc.nat(80), fc.constantFrom(56, 57, 58, 114, 115, 989, 990, 998, 2100));
const plainText = fc
  .tuple(length, fc.constantFrom("a", "a", "word ", "a  ", " "), fc.oneof(fc.constant(""), piece))
  .map(([count, filler, last]) => `${"a".padEnd(count - 1, filler)}z${last}`);
/** A run of one character after a few letters, so that one of them lies across any limit. */
const run = fc
  .tuple(fc.nat(5), fc.constantFrom(...wide, "😀", "=", "_"), fc.constantFrom(9, 14, 20, 70))
  .map(([shift, character, count]) => "a".repeat(shift) + character.repeat(count));
const text = fc.oneof({ withCrossShrink: true }, { arbitrary: shortText, weight: 2 }, plainText, run);
/** Each shows as one character. The family is too long for a word in Q, and the accents for one in B as well. */
const longGraphemes = [["👨", "👩", "👧", "👦"].join("\u200d"), `e${"\u0301".repeat(30)}`];

const wordsIn = (header: string): string[] => header.match(/=\?[^?]+\?[BQ]\?[^?]*\?=/gi) ?? [];

function checkBody(world: World, output: string): void {
  const joined = output.replaceAll("\r\n", "");
  const isBase64 = /^[A-Za-z0-9+/]*={0,2}$/.test(joined) && joined.length % 4 === 0;
  world.check(2, "without its CRLFs, the output is whole groups of four, padded only at the end", isBase64);
  world.compare(1, "the output, decoded", Buffer.from(joined, "base64").toString());
  world.check(3, "no line has more than 76 characters", !/^.{77}/m.test(output));
}

function checkHeader(world: World, header: string): void {
  const [lines, words] = [header.split("\r\n"), wordsIn(header)];
  world.check(4, "the header starts with Subject:", header.startsWith("Subject:"));
  world.check(
    5,
    "the header is printable ASCII, and each further line is white space and then more text",
    lines.every((line, index) => !/[^\t -~]/.test(line) && (index === 0 || /^[\t ]+[!-~]/.test(line))),
  );
  world.check(
    8,
    "each encoded word can be decoded alone",
    words.every((word) => !libmime.decodeWords(word).includes("\ufffd")),
  );
  const value = lines.join("").slice("Subject:".length);
  world.compare(4, "the subject that a reader gets", libmime.decodeWords(value.trim()));
  const wellFormed = value.split(/[\t ]+/).filter((token) => /^=\?UTF-8\?[BQ]\?[^?]+\?=$/i.test(token));
  world.check(6, "each encoded word is in UTF-8, is not empty and stands alone", wellFormed.length === words.length);
  world.check(
    7,
    "a line with an encoded word has at most 76 characters, and any other at most 998",
    lines.every((line) => line.length <= (wordsIn(line).length > 0 ? 76 : 998)),
  );
}

export default [
  scenario({
    name: "one encoding encodes several bodies",
    input: fc.array(
      fc.oneof(
        text,
        text,
        shortText.map((each) => `\ufeff${each}`),
      ),
      { minLength: 1, maxLength: 3 },
    ),
    examples: [[...breaks, ...controls].map((each) => `${each}a${each}`)],
    runs: 40,
    play({ Base64Encoding }: Code, texts, world) {
      const encoding = new Base64Encoding();
      world.compare(1, "its name", encoding.name);
      for (const each of texts) checkBody(world, encoding.encode(each));
    },
  }),

  scenario({
    name: "a body is very long",
    input: fc.constant("語".repeat(60_000)),
    runs: 1,
    play: ({ Base64Encoding }: Code, body, world) => checkBody(world, new Base64Encoding().encode(body)),
  }),

  scenario({
    name: "several subjects become headers",
    input: fc.array(text, { minLength: 1, maxLength: 5 }),
    examples: [...eachPieceInEachPlace, ...longGraphemes].map((subject) => [subject]),
    runs: 90,
    play({ subjectHeader }: Code, subjects, world) {
      for (const subject of subjects) {
        const header = subjectHeader(subject);
        world.note(`returns ${JSON.stringify(header)}`);
        checkHeader(world, header);
      }
    },
  }),
];
