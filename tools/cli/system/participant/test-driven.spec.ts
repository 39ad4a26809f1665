import { describe, expect, it } from "vitest";
import { aSmallWorkshop, second } from "../../spec/participant/small-workshop.js";
import { aTerminal } from "./terminal.js";

const stub = 'throw new Error("Not implemented yet");';
const imports = 'import { describe, expect, it } from "vitest";\nimport { bestRun, sum } from "../src/index.js";\n';

/** Ann works on triangulation. Each save waits for its screen. */
async function annAtWork() {
  const ann = aSmallWorkshop();
  const terminal = aTerminal(ann.root, { NO_COLOR: "1" });
  terminal.runs("start triangulation");
  await terminal.shows(/AMBER[^]*waiting for a save[^]*Task [^]*You hand it in[^]*Not implemented/);

  const tests = new Map([["should be 0 for no days", "expect(sum([])).toBe(0);"]]);
  const code = { sum: stub, bestRun: stub };
  const saves = (file, text, screen) => (ann.writes(file, text, second), terminal.shows(screen));
  return {
    terminal,
    reads: () => ann.reads("src/profits.ts", second),
    /** A test with no body goes on the list. */
    writesTests(more, screen) {
      for (const [title, body] of Object.entries(more)) tests.set(title, body);
      const lines = [...tests].map(([title, body]) =>
        body
          ? `it${body.includes("// only") ? ".only" : ""}("${title}", () => {\n  ${body}\n});`
          : `it.todo("${title}");`,
      );
      const suites = ["sum", "bestRun"].flatMap((name) => {
        const own = lines.filter((line) => line.includes("bestRun") === (name === "bestRun"));
        return own.length > 0 ? [`describe("${name}", () => {\n${own.join("\n")}\n});\n`] : [];
      });
      return saves("spec/profits.spec.ts", imports + suites.join("\n"), screen);
    },
    writesCode(more, screen) {
      const functions = Object.entries(Object.assign(code, more)).map(
        ([name, body]) => `export function ${name}(profits: readonly number[]): number {\n  ${body}\n}\n`,
      );
      return saves("src/profits.ts", functions.join("\n"), screen);
    },
  };
}

const red = (expected, received) =>
  new RegExp(`RED {2}Is this[^]*Expected {2}${expected}\n +Received {2}${received}\n`);
const nextRule = (rule) => new RegExp(`GREEN {2}Refactor, or take[^]*Next {2}Rule ${rule}:`);
const running = (step) =>
  `let best = 0;\n  let run = 0;\n  for (const profit of profits) {\n    ${step}\n    best = Math.max(best, run);\n  }\n  return best;`;

describe("A participant who works in strict TDD", () => {
  it("should be told the right next thing on every screen, from the starter to the debrief", async () => {
    const ann = await annAtWork();
    const { terminal } = ann;

    await ann.writesCode({ sum: "return 1;" }, red(0, 1));
    await ann.writesCode({ sum: "return 0;" }, nextRule(2));
    await ann.writesTests(
      { "should be one day's profit": "", "should add every day": "" },
      /GREEN {2}Pick one[^]*1 green, 2 to do[^]*"should be one day's profit" is next on your list/,
    );
    await ann.writesTests({ "should be one day's profit": "expect(sum([5])).toBe(5);" }, red(5, 0));
    await ann.writesCode(
      { sum: "if (profits.length > 99) return -1;\n  return profits[0] ?? 0;" },
      /GREEN[^]*No test asked for this code[^]*profits\.length > 99[^]*Next {2}Rule 3/,
    );
    await ann.writesCode({ sum: "return profits[0] ?? 0;" }, /REFACTOR {2}Still green/);
    await ann.writesTests(
      { "should add every day": "expect(sum([5, 5, -3, 20])).toBe(27); // only" },
      /RED {2}Is this.*\n─ 1 red, 2 skipped[^]*Received {2}5\n/,
    );
    await ann.writesCode({ sum: "return profits.reduce((total, profit) => total + profit, 0);" }, "Remove `.only`");
    await ann.writesTests({ "should add every day": "expect(sum([5, 5, -3, 20])).toBe(27);" }, /3 green ─[^]*Rule 5:/);

    const green = ann.reads();
    await ann.writesCode(
      { sum: "return profits.reduce((total, profit) => total + profit);" },
      /now fails[^]*TypeError/,
    );
    terminal.presses("g");
    await terminal.shows(/GREEN[^]*back at the last green/);
    expect(ann.reads()).toBe(green);

    await ann.writesTests({ "should span a small loss": "expect(bestRun([50, -10, 30])).toBe(70);" }, /AMBER {2}Make/);
    await ann.writesCode(
      { sum: "return profits.reduce((total, profit) => total + profit, 0);", bestRun: "return 0;" },
      red(70, 0),
    );
    await ann.writesCode({ bestRun: "return sum(profits);" }, nextRule(5));
    await ann.writesTests({ "should end before a loss": "expect(bestRun([9, -20, 4, -1])).toBe(9);" }, red(9, -8));
    await ann.writesCode({ bestRun: running("run += profit;") }, nextRule(5));
    await ann.writesTests({ "should start after a loss": "expect(bestRun([-9, 4, 3, -1])).toBe(7);" }, red(7, 0));
    await ann.writesCode({ bestRun: running("run = Math.max(run + profit, 0);") }, /GREEN[^]*Next {2}Your spec stayed/);
    await ann.writesTests(
      { "should be 0 without a profit": "expect([bestRun([-3, -1]), bestRun([])]).toEqual([0, 0]);" },
      /Done\.[^]*was never red\. It newly catches[^]*6 cycles\. 6 tests seen red, 1 never red[^]*Why this design/,
    );

    terminal.presses("q");
    await terminal.shows("exit 0");
    terminal.runs("steps");
    await terminal.shows(/red +should start after a loss\n.*green .*\n.*never-red [^]*6 cycles[^]*exit 0/);
  });
});
