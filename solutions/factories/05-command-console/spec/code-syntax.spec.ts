import { describe, expect, it } from "vitest";
import { CodeSyntax } from "../src/code-syntax.js";

describe("CodeSyntax", () => {
  it.each([
    { line: "+1*wing nuts", request: { verb: "add", item: "wing nuts", amount: 1 } },
    { line: "-9999*bolts", request: { verb: "take", item: "bolts", amount: 9999 } },
    { line: "=7*bolts", request: { verb: "set", item: "bolts", amount: 7 } },
    { line: "?bolts", request: { verb: "count", item: "bolts" } },
    { line: "!bolts", request: { verb: "empty", item: "bolts" } },
  ])("should read $line", ({ line, request }) => {
    expect(new CodeSyntax().read(line)).toEqual(request);
  });

  it.each(["?", "x?bolts", "?a*b", "+0*nuts", "+10000*nuts", "count bolts"])("should not read %j", (line) => {
    expect(new CodeSyntax().read(line)).toBeUndefined();
  });
});
