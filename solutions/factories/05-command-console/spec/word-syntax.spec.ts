import { describe, expect, it } from "vitest";
import { WordSyntax } from "../src/word-syntax.js";

describe("WordSyntax", () => {
  it.each([
    { line: "count bolts", request: { verb: "count", item: "bolts", amount: undefined } },
    { line: "add 1 nuts", request: { verb: "add", item: "nuts", amount: 1 } },
    { line: "take 9999 bolts", request: { verb: "take", item: "bolts", amount: 9999 } },
  ])("should read $line", ({ line, request }) => {
    expect(new WordSyntax().read(line)).toMatchObject(request);
  });

  it.each(["", "count", " count bolts", "count bolts now", "add 0 nuts", "add 10000 nuts", "add 1x nuts"])(
    "should not read %j",
    (line) => {
      expect(new WordSyntax().read(line)).toBeUndefined();
    },
  );
});
