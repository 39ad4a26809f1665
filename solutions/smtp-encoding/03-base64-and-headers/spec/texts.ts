import { Any } from "@redbar/testkit";
import fc from "fast-check";

const wide = ["ż", "語", "😀"];
const awkward = [" ", "\t", "\r", "\n", "\r\n", "\r\nBcc: x", "=?UTF-8?B?eA==?=", "_", "???>>>", ...wide];

/** Runs of each width of character, shifted byte by byte so that one of them straddles any limit. */
const straddling = wide.flatMap((character) => [0, 1, 2, 3].map((shift) => "a".repeat(shift) + character.repeat(70)));
const shortOnes = ["", "a", "aa", "aaa"];
const aimed = [
  ...shortOnes,
  ...awkward.flatMap((piece) => [piece, `${piece}a${piece}`]),
  ...straddling,
  "a".repeat(1000),
];

const random = fc.string({
  unit: fc.oneof(
    fc.constantFrom(...awkward),
    fc.nat(60).map((length) => "a".repeat(length)),
    fc.integer({ min: 0x20, max: 0xd7ff }).map((code) => String.fromCodePoint(code)),
  ),
});

/** Runs `check` on the aimed texts, which are the same every time, and then on seeded random ones. */
export function forAllTexts(check: (text: string) => void): void {
  const examples = aimed.map((text): [string] => [text]);
  fc.assert(fc.property(random, check), { examples, numRuns: examples.length + 40, seed: Any.integer() });
}
