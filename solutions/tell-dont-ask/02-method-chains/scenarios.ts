import { fc, scenario, type World } from "@redbar/testkit/scenarios";
import type { Language, Message } from "./src/index.js";

type Code = typeof import("./src/index.js");

/** All in lower case, since case is left open. Some start like others, and some are traps as the keys of an object. */
const languages = ["de", "en", "fi", "fil", "zh", "2", "1", "constructor"];
const language = fc.constantFrom(...languages);
const someLanguages = fc.uniqueArray(language, { maxLength: 3 });
const locales = ["de", "de-AT", "fi-FI", "fil", "fil-PH", "zh-Hant-TW", "es-419", "de-CH-1996", "en-de", "de_at", "iw"];

const aMessageIn = (world: World, written: Language[]): Message =>
  world.role("message", { wasWrittenIn: (language: Language) => written.includes(language) });

const compareLanguages = (world: World, rule: number, message: Message): void =>
  world.compare(
    rule,
    "the languages that it was written in",
    world.quietly(() => [...languages, ...languages].filter((each) => message.wasWrittenIn(each))),
  );

export default [
  scenario({
    name: "messages in any languages are routed",
    input: fc.record({
      // One desk may speak several languages.
      routes: fc.uniqueArray(fc.tuple(language, fc.nat(3)), { selector: ([language]) => language, maxLength: 6 }),
      written: fc.array(someLanguages, { minLength: 1, maxLength: 4 }),
    }),
    runs: 80,
    play({ Triage }: Code, { routes, written }, world) {
      const desks = [1, 2, 3, 4].map((number) => world.spy(`desk${number}`, { take() {} }));
      const map = new Map(routes.map(([language, desk]) => [language, desks[desk]]));
      const triage = new Triage(map, world.spy("translators", { take() {} }));
      const mail = written.map((languages) => ({ languages, message: aMessageIn(world, languages) }));

      for (const { languages, message } of [...mail, mail[0]]) {
        const wouldDo = routes.filter(([language]) => languages.includes(language)).length;
        triage.route(message);
        world.compare([3, 1][wouldDo] ?? 2, "who took the message", world.heard());
      }
    },
  }),

  scenario({
    name: "customers are asked about each part of their locales",
    input: fc.shuffledSubarray(locales, { minLength: 1 }),
    runs: 10,
    play({ Customer }: Code, locales, world) {
      for (const { locale, customer } of locales.map((locale) => ({ locale, customer: new Customer(locale) }))) {
        const starts = Array.from(locale, (_, index) => locale.slice(0, index + 1));
        for (const asked of new Set([...starts, ...locale.toLowerCase().split("-"), ...languages, "he"]))
          world.compare(
            4,
            `whether the customer writes in "${asked}"`,
            world.quietly(() => customer.writesIn(asked)),
          );
      }
    },
  }),

  scenario({
    name: "an email may declare its language",
    input: fc.record({ spoken: someLanguages, declared: fc.option(language, { nil: undefined, freq: 3 }) }),
    runs: 40,
    play({ Email }: Code, { spoken, declared }, world) {
      world.note(`the sender writes in [${spoken.join(", ")}]`);
      const sender = world.role("sender", { writesIn: (language: Language) => spoken.includes(language) });
      compareLanguages(world, declared === undefined ? 5 : 6, new Email(sender, declared));
    },
  }),

  scenario({
    name: "a thread of any messages",
    input: fc.array(fc.uniqueArray(language, { maxLength: 2 }), { maxLength: 14, size: "max" }),
    runs: 30,
    play({ Thread }: Code, written, world) {
      world.note(`the messages are in ${JSON.stringify(written)}`);
      compareLanguages(world, 7, new Thread(written.map((languages) => aMessageIn(world, languages))));
    },
  }),
];
