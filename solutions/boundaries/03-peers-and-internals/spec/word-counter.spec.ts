import { describe, expect, it } from "vitest";
import { WordCounter } from "../src/index.js";

describe("WordCounter", () => {
  it.each([
    { text: "", words: 0 },
    { text: "404 !", words: 0 },
    { text: "Disk is full", words: 3 },
    { text: " read-only,  again ", words: 3 },
    { text: "zażółć gęślą", words: 2 },
    { text: "диск полон", words: 2 },
  ])("should find $words words in $text (rule 8)", ({ text, words }) => {
    // WHEN
    const count = new WordCounter().count(text);

    // THEN
    expect(count).toBe(words);
  });
});
