import { mkdirSync, mkdtempSync, rmSync, truncateSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import fc from "fast-check";
import { describe, expect, it, onTestFinished } from "vitest";
import { lineNestedTooDeeply, withinLimits } from "../../src/checks/input-limits.js";
import { readWork } from "../../src/index.js";

describe("size", () => {
  it("should refuse a huge file by name, without reading it all", () => {
    const dir = mkdtempSync(path.join(tmpdir(), "redbar-"));
    onTestFinished(() => rmSync(dir, { recursive: true }));
    mkdirSync(path.join(dir, "src"));
    writeFileSync(path.join(dir, "src/huge.ts"), "");
    truncateSync(path.join(dir, "src/huge.ts"), 20 * 2 ** 20);

    const files = readWork(dir);

    expect(files["src/huge.ts"].length).toBeLessThanOrEqual(2 ** 20);
    expect(() => withinLimits(files)).toThrow("src/huge.ts is larger than 256 KB");
  });

  it("should refuse too much code in all", () => {
    const files = Object.fromEntries([1, 2, 3, 4, 5].map((each) => [`src/${each}.ts`, " ".repeat(250_000)]));

    expect(() => withinLimits(files)).toThrow("more than 1 MB of code");
  });

  it("should pass over a large file that is no code", () => {
    expect(withinLimits({ "src/a.ts": "", "spec/screen.png": "x".repeat(300_000) })).toEqual({ "src/a.ts": "" });
  });
});

describe("nesting", () => {
  it.each([
    "(",
    "[",
    "{a:",
    "1+",
    "!",
    "1?1:",
    "()=>",
    "a.b().",
    "`${",
    "Array<",
    "new ",
    "if(a)",
    "if(a)b;else ",
    "if(a){}\nelse ",
    "a\n+",
  ])("should refuse 600 times %j", (opening) => {
    expect(() => withinLimits({ "src/deep.ts": opening.repeat(600) })).toThrow(
      /^src\/deep\.ts:\d+ nests more than 500/,
    );
  });

  it("should accept any amount of flat code, with or without semicolons", () => {
    const statement = fc.constantFrom(
      "it('(((', () => a.b(1 + 2))",
      "if (a) { b++ } else { c() }",
      "x = `${a}(`",
      "a = /\\(/",
      "// ((( \n",
      "i++",
      "let a: Set<B>",
    );
    const code = fc.tuple(fc.array(statement, { minLength: 1, maxLength: 3 }), fc.constantFrom(";", "\n", ";\n"));

    fc.assert(
      fc.property(
        code,
        ([some, end]) => lineNestedTooDeeply(["a = 1", ...some, ""].join(end).repeat(600)) === undefined,
      ),
      { seed: 1, numRuns: 25 },
    );
  });

  it("should accept a long table", () => {
    expect(lineNestedTooDeeply(`[${"[-1, 2 + 3], ".repeat(2000)}]`)).toBeUndefined();
  });
});
