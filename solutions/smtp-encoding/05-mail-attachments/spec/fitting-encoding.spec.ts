import { describe, expect, it } from "vitest";
import { fittingEncoding } from "../src/fitting-encoding.js";

describe("fittingEncoding", () => {
  it.each([
    { what: "an empty line", text: "a\r\n\r\nb", name: "7bit" },
    { what: "lines of 76 plain characters", text: `${"a".repeat(76)}\r\n ~`, name: "7bit" },
    { what: "a line of 77", text: `a\r\n${"a".repeat(77)}`, name: "quoted-printable" },
    { what: "a line break with no CR", text: "one line\nand more", name: "quoted-printable" },
    { what: "text that is equally long in both", text: "aaaaaaé", name: "quoted-printable" },
    { what: "text that is mostly not ASCII", text: "日本語", name: "base64" },
  ])("should choose $name for $what", ({ text, name }) => {
    expect(fittingEncoding(Buffer.from(text)).name).toBe(name);
  });

  it("should leave plain content as it is", () => {
    const content = Buffer.from("a=b\r\nc");

    expect(fittingEncoding(content).encode(content)).toBe("a=b\r\nc");
  });
});
