import { expect, it } from "vitest";
import { transferOf } from "../src/transfer.js";

it("should send short lines of ASCII as they are (rule 8)", () => {
  const text = `${"a".repeat(76)}\r\n=`;

  expect(transferOf(Buffer.from(text))).toEqual({ encoding: "7bit", body: text });
});

it.each([
  [`a\r\n${"a".repeat(77)}`, "quoted-printable"],
  ["aaaaaaé", "quoted-printable"],
  ["日本語", "base64"],
])("should send %j as %s (rule 9)", (text, encoding) => {
  expect(transferOf(Buffer.from(text)).encoding).toBe(encoding);
});
