import { expect, it } from "vitest";
import { CountingTokens } from "../src/given/tokens.js";
import { createComposer } from "../src/index.js";
import { file, illegalLinesIn, illegalPiecesIn, mailWith, parsed } from "./mails.js";

const names = ["Übersicht.pdf", "Café", '"a";(b)', "a".repeat(100), "😀".repeat(20)];
const compose = () =>
  createComposer({ tokens: new CountingTokens() }).compose(mailWith({ attachments: names.map((name) => file(name)) }));

it("should write other names in legal pieces (rules 5, 7)", () => {
  const message = compose();

  expect([...illegalLinesIn(message), ...illegalPiecesIn(message)]).toEqual([]);
  expect(message.match(/name(\*0)?\*=/g)).toHaveLength(2 * names.length);
});

it("should write other names so that they read back (rule 7)", async () => {
  expect((await parsed(compose())).names).toEqual(names.map((name) => [name, name]));
});
