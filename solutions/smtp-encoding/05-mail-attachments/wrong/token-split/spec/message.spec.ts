import { expect, it } from "vitest";
import { Any } from "@redbar/testkit";
import fc from "fast-check";
import { CountingTokens } from "../src/given/tokens.js";
import { messageOf } from "../src/message.js";
import { readBack } from "./read-back.js";
const base = { from: "a@b.c", to: "d@e.f", subject: "S", text: "Hé", attachments: [] };
const file = fc.record({
  name: fc.oneof(
    fc.stringMatching(/^[A-Za-z0-9._-]{1,60}$/),
    fc.string({ unit: fc.constantFrom("ü", "a", '"'), minLength: 30, maxLength: 90 }),
  ),
  type: fc.constantFrom("image/png", `a/${"b".repeat(58)}`),
  content: fc.uint8Array({ minLength: 1 }),
});
it("should be read back", async () => {
  await fc.assert(
    fc.asyncProperty(
      fc.string({ minLength: 1, unit: "grapheme" }),
      fc.array(file, { minLength: 1, maxLength: 3 }),
      async (text, attachments) => {
        const message = messageOf({ ...base, text, attachments }, new CountingTokens());
        expect(message).toMatch(/^([ -~]{0,78}\r\n)+$/);
        expect(await readBack(message)).toEqual({
          subject: "S",
          text,
          attachments: attachments.map((a) => ({ ...a, nameInType: a.name, disposition: "attachment" })),
        });
      },
    ),
    { numRuns: 8, seed: Any.integer() },
  );
});
it("should be mixed, and closed by its token", () => {
  const tokens = new CountingTokens();
  const message = messageOf(base, tokens);
  expect(message).toMatch(/Content-Type: multipart\/mixed;/);
  expect(message).toMatch(/Content-Type: text\/plain; charset=utf-8/);
  expect(message.endsWith(`\r\n--${tokens.taken[0]}--\r\n`)).toBe(true);
});
it.each([
  ["a".repeat(76), "7bit"],
  [" ~\r\n\r\nb", "7bit"],
  ["a".repeat(77), "quoted-printable"],
  ["a\n", "quoted-printable"],
  ["\na", "quoted-printable"],
  ["aa\n", "base64"],
  ["a\r\nüüü", "base64"],
])("should send %j as %s", async (text, name) => {
  const message = messageOf({ ...base, text }, new CountingTokens());
  expect(message).toContain(`Encoding: ${name}\r\n`);
  expect((await readBack(message)).text).toBe(text.replaceAll("\r\n", "\n"));
});
it.each([
  ["a", '="a"'],
  ["a".repeat(60), `="${"a".repeat(60)}"`],
  ["a".repeat(61), "*0*=utf-8''%61"],
  ["üa", "*0*=utf-8''%C3%BC%61"],
  ["aü", "*0*=utf-8''%61%C3%BC"],
])("should name %s", (name, text) => {
  expect(
    messageOf({ ...base, attachments: [{ name, type: "a/b", content: Buffer.from("x") }] }, new CountingTokens()),
  ).toContain(` filename${text}`);
});
