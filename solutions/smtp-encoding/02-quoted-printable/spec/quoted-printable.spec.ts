import libqp from "libqp";
import { describe, expect, it } from "vitest";
import { QuotedPrintableEncoding } from "../src/index.js";
import { forAllTexts } from "./texts.js";

describe("QuotedPrintableEncoding", () => {
  it("should decode to the text, with CRLF for its line breaks (rule 1)", () => {
    forAllTexts((text) => {
      expect(libqp.decode(encode(text)).toString()).toBe(text.replace(/\r?\n/g, "\r\n"));
    });
  });

  it("should have one hard break for each line break of the text (rule 2)", () => {
    forAllTexts((text) => {
      expect(encode(text).split(/(?<!=)\r\n/).length).toBe(text.split("\n").length);
    });
  });

  it("should write lines of printable ASCII, spaces and tabs (rule 3)", () => {
    forAllTexts((text) => {
      expect(encode(text)).toMatch(/^([\t -~]|\r\n)*$/);
    });
  });

  it("should use = only for whole escapes and soft breaks (rule 4)", () => {
    forAllTexts((text) => {
      expect(encode(text)).not.toMatch(/=(?![0-9A-F]{2}|\r\n)/);
    });
  });

  it("should write no line of more than 76 characters (rule 5)", () => {
    forAllTexts((text) => {
      expect(encode(text)).not.toMatch(/^.{77}/m);
    });
  });

  it("should end no line in white space (rule 6)", () => {
    forAllTexts((text) => {
      expect(encode(text)).not.toMatch(/[\t ]$/m);
    });
  });

  it("should go by its MIME name (rule 7)", () => {
    expect(new QuotedPrintableEncoding().name).toBe("quoted-printable");
  });
});

function encode(text: string) {
  return new QuotedPrintableEncoding().encode(text);
}
