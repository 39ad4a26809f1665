import { expect, it } from "vitest";
import { CountingTokens } from "../src/given/tokens.js";
import { createComposer } from "../src/index.js";
import { encodingsIn, file, mailWith } from "./mails.js";

const asTextAndFile = (text: string) =>
  createComposer({ tokens: new CountingTokens() }).compose(mailWith({ text, attachments: [file("a", text)] }));

it.each(["a\r\n\r\nb", `${"a".repeat(76)}\r\n =~`])("should send %j as it is (rule 8)", (text) => {
  const message = asTextAndFile(text);

  expect(encodingsIn(message)).toEqual(["7bit", "7bit"]);
  expect(message).toContain(`\r\n\r\n${text}\r\n`);
});

it.each([
  [`a\r\n${"a".repeat(77)}`, "quoted-printable"],
  ["one line\nand more", "quoted-printable"],
  ["aaaaaaé", "quoted-printable"],
  ["日本語", "base64"],
])("should send %j as %s (rule 9)", (text, encoding) => {
  expect(encodingsIn(asTextAndFile(text))).toEqual([encoding, encoding]);
});
