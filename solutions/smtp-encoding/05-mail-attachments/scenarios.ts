import { fc, scenario } from "@redbar/testkit/scenarios";
import { encodingsIn, file, illegalLinesIn, illegalPiecesIn, mailWith, parsed } from "./acceptance/mails.js";
import { CountingTokens } from "./src/given/tokens.js";
import type * as Edge from "./src/index.js";

const pieces = ["a", " ", "=", "é", "\r\n", "--", "$&", ".", "a".repeat(75)];
const text = fc.string({ unit: fc.constantFrom(...pieces), minLength: 1, maxLength: 5 });
const content = fc.oneof(
  text,
  fc.uint8Array({ minLength: 1, maxLength: 6 }),
  fc.constantFrom("a\nb", "a\rb", "a\tb", "a\x7Fb", "\uFEFFa", "a".repeat(76), "a".repeat(77)),
);
const longType = `application/${"x".repeat(48)}`;
const oddNames = ["it's (1)*", "100%41", "a\\b", "a\r\nBcc: x", "a".repeat(61), `a${"語".repeat(80)}`];

// `mailparser` is slow, so the scenarios that use it have few runs.
export default [
  scenario({
    name: "a mail is composed, and then attached to another",
    input: fc.record({ text, contents: fc.array(content, { maxLength: 3 }) }),
    examples: [{ text: "a", contents: [" ", "a\nb", "\r\n"] }],
    runs: 6,
    realTime: true,
    async play({ createComposer }: typeof Edge, { text, contents }, world) {
      const composer = createComposer({ tokens: new CountingTokens() });
      const attachments = contents.map((each) => file("a".repeat(60), each, longType));
      const message = composer.compose(mailWith({ text, attachments }));
      const read = await parsed(message);
      world.compare(2, "the text", read.text);
      world.compare(3, "the attachments", [read.kinds, read.contents]);
      world.compare(4, "the names", read.names);
      world.compare(5, "the illegal lines", illegalLinesIn(message));

      const first = composer.compose(mailWith({}));
      const [inner] = (await parsed(composer.compose(mailWith({ attachments: [file("a", first)] })))).contents;
      world.check(6, "the attached message reads back", Buffer.from(inner ?? []).toString() === first);
    },
  }),
  scenario({
    name: "a name is not plain",
    stage: 2,
    input: fc.string({ unit: fc.constantFrom("é", "😀", '"', "'", "a b", "a".repeat(17)), minLength: 1 }),
    examples: oddNames,
    runs: 4,
    realTime: true,
    async play({ createComposer }: typeof Edge, name, world) {
      const message = createComposer({ tokens: new CountingTokens() }).compose(mailWith({ attachments: [file(name)] }));
      world.compare(5, "the illegal lines", illegalLinesIn(message));
      world.compare(7, "the illegal pieces", illegalPiecesIn(message));
      world.compare(7, "the names", (await parsed(message)).names);
    },
  }),
  scenario({
    name: "the parts differ in their content",
    stage: 3,
    input: fc.record({ text, contents: fc.array(content, { maxLength: 3 }) }),
    runs: 30,
    play({ createComposer }: typeof Edge, { text, contents }, world) {
      const attachments = contents.map((each) => file("a", each));
      const message = createComposer({ tokens: new CountingTokens() }).compose(mailWith({ text, attachments }));
      const encodings = encodingsIn(message);
      world.compare(
        8,
        "which parts are 7bit",
        encodings.map((name) => name === "7bit"),
      );
      world.compare(9, "the encodings", encodings);
    },
  }),
];
