import { expect, it } from "vitest";
import { headersOf } from "../src/given/headers.js";
import { CountingTokens } from "../src/given/tokens.js";
import { createComposer } from "../src/index.js";
import { file, illegalLinesIn, mailWith, parsed } from "./mails.js";

const compose = (parts: Parameters<typeof mailWith>[0]) =>
  createComposer({ tokens: new CountingTokens() }).compose(mailWith(parts));

it("should write the given headers, and a closed multipart body (rule 1)", () => {
  const message = compose({});

  const [head = ""] = message.split("\r\n\r\n");
  expect(head.split("\r\n")).toEqual(expect.arrayContaining(headersOf(mailWith({}))));
  expect(head).toMatch(/^content-type:\s*multipart\/mixed;/im);
  expect(message).toMatch(/\r\n--\w+--(\r\n)?$/);
});

it("should write a text that reads back (rule 2)", async () => {
  expect((await parsed(compose({ text: "Grüße,\r\nAnn" }))).text).toBe("Grüße,\nAnn");
});

it("should write attachments that read back, in order (rule 3)", async () => {
  const attachments = [file("b.png", Uint8Array.from([137, 0, 10, 255])), file("a.csv", "a=1\r\n", "text/csv")];

  const { kinds, contents } = await parsed(compose({ attachments }));

  expect(kinds).toEqual(attachments.map(({ type }) => [type, "attachment"]));
  expect(contents).toEqual(attachments.map(({ content }) => content));
});

it("should write a plain name in quotes, in both headers (rule 4)", async () => {
  const message = compose({ attachments: [file("My plan_2-b.png")] });

  expect(message.split('name="My plan_2-b.png"')).toHaveLength(3);
  expect((await parsed(message)).names).toEqual([["My plan_2-b.png", "My plan_2-b.png"]]);
});

it("should write only short lines of ASCII, each with its CRLF (rule 5)", () => {
  const message = compose({ text: "é".repeat(80), attachments: [file("a".repeat(60), "a".repeat(80))] });

  expect(illegalLinesIn(message)).toEqual([]);
  expect(message).toMatch(/\r\n$/);
});

it("should take a new token for each message (rule 6)", () => {
  const tokens = new CountingTokens();
  const composer = createComposer({ tokens });

  const boundaries = [1, 2].map(() => /boundary="?([^"\r;]*)/.exec(composer.compose(mailWith({})))?.[1]);

  expect(tokens.taken).toEqual(expect.arrayContaining(boundaries));
  expect(boundaries[0]).not.toBe(boundaries[1]);
});
