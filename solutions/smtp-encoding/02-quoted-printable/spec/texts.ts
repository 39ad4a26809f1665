import { Any } from "@redbar/testkit";
import fc from "fast-check";

const awkward = [" ", "\t", "=", "=41", "\r", "\n", "\r\n", "\0", "\u007f", "ż", "語", "😀"];

/** Each awkward piece alone, and at every column near the end of a line: last, and with more to follow. */
const aimed = [0, 71, 72, 73, 74, 75, 76, 149, 150].flatMap((column) =>
  ["", ...awkward].flatMap((piece) => ["", "bb"].map((rest) => "a".repeat(column) + piece + rest)),
);

const everyAsciiCharacter = String.fromCharCode(...Array(128).keys());

const random = fc.string({
  unit: fc.oneof(
    fc.constantFrom(...awkward),
    fc.nat(80).map((length) => "a".repeat(length)),
    fc.integer({ min: 0, max: 0xd7ff }).map((code) => String.fromCodePoint(code)),
  ),
});

/** Runs `check` on the aimed texts, which are the same every time, and then on seeded random ones. */
export function forAllTexts(check: (text: string) => void): void {
  const examples = [...aimed, everyAsciiCharacter, "one \ntwo\t\r\n\nthree\n"].map((text): [string] => [text]);
  fc.assert(fc.property(random, check), { examples, numRuns: examples.length + 50, seed: Any.integer() });
}
