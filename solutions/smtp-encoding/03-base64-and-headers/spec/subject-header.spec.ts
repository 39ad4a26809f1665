import { describe, expect, it } from "vitest";
import { subjectHeader } from "../src/index.js";
import { encodedWordsIn, subjectIn, textOf } from "./reader.js";
import { forAllTexts } from "./texts.js";

describe("subjectHeader", () => {
  it("should be read back as exactly the subject (rule 4)", () => {
    forAllTexts((subject) => {
      expect(subjectIn(subjectHeader(subject))).toBe(subject);
    });
  });

  it("should be one header of printable ASCII, broken only by folds (rule 5)", () => {
    forAllTexts((subject) => {
      expect(subjectHeader(subject)).toMatch(/^([\t -~]|\r\n(?=[\t ]+[!-~]))*$/);
    });
  });

  it("should write words in UTF-8 that are not empty and stand alone (rule 6)", () => {
    forAllTexts((subject) => {
      const header = subjectHeader(subject);

      const wellFormed = header
        .slice("Subject:".length)
        .split(/\s+/)
        .filter((token) => /^=\?UTF-8\?[BQ]\?[^?]+\?=$/i.test(token));
      expect(encodedWordsIn(header)).toEqual(wellFormed);
    });
  });

  // A line starts with "Subject:" or white space, so a word on a line of 76 has at most 75 characters.
  it("should keep lines with a word within 76 characters, and others within 998 (rule 7)", () => {
    forAllTexts((subject) => {
      const lines = subjectHeader(subject).split("\r\n");

      expect(lines.filter((line) => line.length > (encodedWordsIn(line).length > 0 ? 76 : 998))).toEqual([]);
    });
  });

  it("should split no character between two words (rule 8)", () => {
    forAllTexts((subject) => {
      expect(encodedWordsIn(subjectHeader(subject)).map(textOf).join("")).not.toContain("\ufffd");
    });
  });
});
