import { describe, expect, it } from "vitest";
import { Base64Encoding } from "../src/index.js";
import { forAllTexts } from "./texts.js";

describe("Base64Encoding", () => {
  it("should go by its MIME name (rule 1)", () => {
    expect(new Base64Encoding().name).toBe("base64");
  });

  it("should decode to the text, with CRLF for its line breaks (rule 1)", () => {
    forAllTexts((text) => {
      expect(Buffer.from(atob(encode(text)), "latin1").toString()).toBe(text.replace(/\r?\n/g, "\r\n"));
    });
  });

  it("should write whole groups of four, padded only at the end (rule 2)", () => {
    forAllTexts((text) => {
      const joined = encode(text).replaceAll("\r\n", "");

      expect(joined).toMatch(/^[A-Za-z0-9+/]*={0,2}$/);
      expect(joined.length % 4).toBe(0);
    });
  });

  it("should write no line of more than 76 characters (rule 3)", () => {
    forAllTexts((text) => {
      expect(encode(text)).not.toMatch(/^.{77}/m);
    });
  });
});

function encode(text: string) {
  return new Base64Encoding().encode(text);
}
