import fc from "fast-check";
import stringWidth from "string-width";
import { describe, expect, it } from "vitest";
import { diffView } from "../../src/terminal/diff-view.js";
import { markdownView } from "../../src/terminal/markdown-view.js";
import { aLoop, aTest, missedFault } from "./loop-driver.js";

const hostile = "\x1b[2J\x1b]0;title\x07 日本語 \r\u202e end";

describe("A screen of the watch loop", () => {
  it("should fill any terminal exactly, with the keys in sight on every page", async () => {
    const loop = await aLoop();
    const failure = { detail: `${hostile}\n`.repeat(99), places: [] };
    await loop.run.ends(missedFault, { tests: [aTest(hostile.repeat(9), "red", { failure, output: hostile })] });
    const keys = fc.constantFrom("h", "b", "t", "l", "d", "s", "x", "escape", "down", "up", "space", "end");

    const fits = fc.asyncProperty(
      keys,
      fc.integer({ min: 40, max: 110 }),
      fc.integer({ min: 14, max: 50 }),
      async (key, columns, rows) => {
        await loop.presses(key);
        loop.resizes(columns, rows);

        expect(loop.display.lines).toHaveLength(rows);
        expect(Math.max(...loop.display.lines.map((line) => stringWidth(line)))).toBeLessThanOrEqual(columns);
        expect(loop.screen).toMatch(/h hint[^]*q quit/);
        expect(loop.display.lines.join("")).not.toMatch(/\[2J|\]0;|[\n\r\u202e]/);
      },
    );
    await fc.assert(fits, { seed: 4, numRuns: 24 });
  });

  it("should ask for more room in a tiny window, and come back when it gets it", async () => {
    const loop = await aLoop({ size: { columns: 28, rows: 5 } });
    expect(loop.screen).toContain("Make this window larger");

    loop.resizes(80, 24);

    expect(loop.screen).toContain("Task  Open");
  });

  it("should show the task, the six checks and the first finding together at 80 by 24", async () => {
    const loop = await aLoop({ name: "triangulation" });

    await loop.run.ends({ passes: [{ message: "Fails." }] }, { tests: [aTest("should add", "red")] });

    expect(loop.screen).toMatch(/Task [^]*Edit [^]*✗ passes.*✓ clean[^]*should add[^]*expected 1 to be 0/);
  });
});

describe("Markdown in the terminal", () => {
  it("should wrap prose and lists afresh, and keep code as it is written", () => {
    const markdown =
      "One <T> & `a<b`\ntwo\\*.\n\n3. A rule that is too long\n   for a line.\n4. B\n\n```\n  a ──▶ b\n```\n";

    expect(markdownView(markdown, 24)).toEqual([
      "One <T> & `a<b` two*.",
      "",
      "3. A rule that is too",
      "   long for a line.",
      "4. B",
      "",
      "  a ──▶ b",
    ]);
  });

  it("should keep the numbers of a list as they are written", () => {
    expect(markdownView("1. changed\n6. new\n7. newer", 40)).toEqual(["1. changed", "6. new", "7. newer"]);
  });

  it("should line a table up", () => {
    expect(markdownView("| a | b |\n|---|---|\n| long | c |", 40)).toEqual(["a     b", "long  c"]);
  });

  it("should take a diagram's margin before it breaks a line", () => {
    expect(markdownView("```\n    12345678\n     2\n```", 9)).toEqual([" 12345678", "  2"]);
  });
});

describe("A diff in the terminal", () => {
  it("should tell added from removed by sign, for new and deleted files too", () => {
    const before = { same: "a\n", changed: "a\nb", gone: "c\n" };
    const after = { same: "a", changed: "a\n12345678\n", added: "d\n" };

    expect(diffView({ before, after }, 8).join("|")).toBe("changed|  a|- b|+ 123456|+ ↳ 78||added|+ d||gone|- c");
  });
});
