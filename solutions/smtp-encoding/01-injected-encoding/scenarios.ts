import { awkward, fc, outcomeOf, scenario, type World } from "@redbar/testkit/scenarios";
import type { Encoding } from "./src/index.js";

type Code = typeof import("./src/index.js");

const latin = ["en", "pl", "vi", "pt-BR", "sr-Latn", "sr-ME", "SR-latn", "az", "ru-Latn-RU", "en-u-nu-arab", "yo"];
const others = ["ja", "el", "sr", "zh-TW", "az-Cyrl", "az-IR", "en-Cyrl", "ar-u-nu-latn", "ja-x-Latn", "am", "qaa"];
const language = fc.constantFrom(...latin, ...others);
const address = fc.oneof(
  awkward.word().map((name) => `${name}@Example.com`),
  fc.constant(`Ann Lee <${"ann.".repeat(20)}lee@example.com>`),
);
const text = fc.oneof(awkward.text(), fc.constantFrom("", "a\r\n", "\r\n\r\na", ".\n", "Zażółć = ".repeat(12)));
const letter = fc.record({ from: address, to: address, language, text });

/** An encoding that no production code knows. It is a class, so that a method which loses its `this` shows. */
class MadeUp implements Encoding {
  constructor(
    readonly name: string,
    private readonly marks: string,
  ) {}

  encode(text: string): string {
    return this.marks + text + this.marks;
  }
}

function compareMessage(world: World, message: string, rules: { body: number; headers: number }): void {
  const [head, ...body] = message.split("\r\n\r\n");
  world.compare(rules.body, "what follows the empty line", body.length > 0 ? body.join("\r\n\r\n") : undefined);
  world.compare(rules.headers, "the header lines, sorted", head.split("\r\n").sort());
}

export default [
  scenario({
    name: "two messages are rendered twice",
    input: fc.array(fc.record({ letter, name: awkward.word(), marks: fc.constantFrom("", "*", " ", "$&") }), {
      minLength: 1,
      maxLength: 2,
    }),
    runs: 40,
    play({ SmtpMessage }: Code, plans, world) {
      const messages = plans.map(
        ({ letter, name, marks }) => new SmtpMessage(letter, world.role("encoding", new MadeUp(name, marks))),
      );
      for (const message of [...messages, ...messages])
        compareMessage(world, message.render(), { body: 1, headers: 2 });
    },
  }),

  scenario({
    name: "the two encodings encode several texts",
    input: fc.array(text, { minLength: 1, maxLength: 3 }),
    runs: 20,
    play({ Base64Encoding, QuotedPrintableEncoding }: Code, texts, world) {
      for (const encoding of [new QuotedPrintableEncoding(), new Base64Encoding()]) {
        world.compare(3, "its name", encoding.name);
        for (const each of texts) world.compare(3, "the encoded text", encoding.encode(each));
      }
    },
  }),

  scenario({
    name: "a mailer sends letters over a transport that sometimes fails",
    input: fc.array(
      fc.record({ letter, times: fc.constantFrom(1, 1, 2), fails: fc.constantFrom(false, false, false, true) }),
      { minLength: 1, maxLength: 5 },
    ),
    runs: 40,
    play({ Mailer }: Code, sendings, world) {
      const submitted: string[] = [];
      let failsNow = false;
      const encodings = world.role("encodings", { encodingFor: (tag: string) => new MadeUp(`for-${tag}`, "*") });
      const transport = world.role("transport", {
        submit(message: string) {
          submitted.push(message);
          if (failsNow) throw new Error("The transport is down.");
        },
      });
      const mailer = new Mailer(encodings, transport);
      for (const { letter, times, fails } of sendings)
        for (let sent = 0; sent < times; sent++) {
          failsNow = fails && sent === 0;
          const { error } = outcomeOf(() => mailer.send(letter));
          if (!failsNow) world.compare(4, "what send threw", error);
          world.compare(4, "the number of messages submitted for the letter", submitted.length);
          for (const message of submitted.splice(0)) compareMessage(world, message, { body: 4, headers: 4 });
        }
    },
  }),

  scenario({
    name: "a factory is asked about several languages",
    input: fc.array(language, { minLength: 1, maxLength: 12, size: "max" }),
    examples: [[...latin, ...others]],
    runs: 15,
    play({ EncodingFactory }: Code, tags, world) {
      const factory = new EncodingFactory();
      const firstByName = new Map<string, Encoding>();
      for (const tag of tags) {
        const encoding = factory.encodingFor(tag);
        world.compare(5, "the encoding's name", encoding.name);
        world.compare(
          5,
          'what it makes of "ż"',
          world.quietly(() => encoding.encode("ż")),
        );
        const first = firstByName.get(encoding.name) ?? encoding;
        firstByName.set(encoding.name, first);
        world.check(6, `the factory gives the same ${encoding.name} object each time`, encoding === first);
      }
    },
  }),
];
