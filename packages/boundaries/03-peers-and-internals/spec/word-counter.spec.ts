import { Any } from "@redbar/testkit";
import { describe, expect, it, vi } from "vitest";
import { WordCounter } from "../src/index.js";

describe("WordCounter", () => {
  it("should count what its regular expression finds", () => {
    const counter = new WordCounter();
    const found = /word/.exec("word");
    vi.spyOn(counter["word"], "exec").mockReturnValueOnce(found).mockReturnValueOnce(found).mockReturnValue(null);

    expect(counter.count(Any.string())).toBe(2);
  });
});
