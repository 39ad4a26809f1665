import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import path from "node:path";
import { describe, expect, it } from "vitest";
import { aCheck, aLoop, aTest, missedFault } from "./loop-driver.js";
import { second } from "./small-workshop.js";

const spec = "spec/profits.spec.ts";
const code = "src/profits.ts";
const works = aTest("should work");
const failing = { passes: [{ message: "Fails." }] };
const ruleTwo = {
  behaves: [
    {
      message: "Your code breaks rule 2: The `sum` of one day is that day's profit.",
      rule: 2,
      test: "sum should be our secret",
      detail: "expected 0 to be 41",
    },
  ],
};

/** In triangulation, where the starter is taken to have one green test. */
async function aLoopInABuildExercise() {
  const loop = await aLoop({ name: "triangulation" });
  let saves = 0;
  const edits = (file = spec, text = `// ${++saves}`) => (loop.workshop.writes(file, text, second), loop.looks());
  return Object.assign(loop, { edits });
}

const barOf = (loop) => loop.screen.split("\n")[1];

describe("The bar", () => {
  it.each([
    ["RED  Is this the failure that you expected?", [works, aTest("should add", "red")]],
    ["AMBER  Make the test fail for the right reason", [works, aTest("should add", "amber")]],
    ["RED  A test that passed now fails.", [aTest("should work", "amber")]],
    ["GREEN  A new test was never red.", [works, aTest("should add")]],
    ["GREEN  Pick one test from your list", [works, aTest("should add", "todo")]],
    ["AMBER  Pick one test from your list", [aTest("should add", "todo")]],
    ["AMBER  No test runs yet.", []],
    ["REFACTOR  Still green.", [works]],
  ])("should say %s before any check has ended", async (bar, tests) => {
    const loop = await aLoopInABuildExercise();
    loop.edits();

    await loop.run.tests(...tests);

    expect(barOf(loop)).toContain(bar);
    expect(loop.screen).toContain("… compiles");
  });

  it("should turn amber when green tests do not compile", async () => {
    const loop = await aLoopInABuildExercise();
    loop.edits();
    await loop.run.tests(works);

    await loop.run.tells(aCheck("compiles", [{ message: "Cannot find name 'totl'." }]));

    expect(loop.screen).toMatch(/AMBER {2}It does not compile[^]*totl[^]*Steps amber ─/);
  });

  it("should stay in sight on the other pages", async () => {
    const loop = await aLoopInABuildExercise();
    await loop.presses("b");

    loop.edits();
    await loop.run.tests(aTest("should add", "red"));

    expect(loop.screen).toMatch(/RED {2}Is this.*\n─ Brief/);
  });
});

describe("While a test fails, the loop", () => {
  it("should fold the task, and ask for a smaller step when several new tests fail", async () => {
    const loop = await aLoopInABuildExercise();
    expect(loop.screen).toMatch(/Task {2}Test-drive[^]*You hand it in/);
    loop.edits();

    await loop.run.tests(aTest("should add", "red", { line: 1 }), aTest("should subtract", "red", { line: 2 }));

    expect(loop.screen).toContain("2 new tests fail at once. Take a smaller step");
    expect(loop.screen).not.toContain("Test-drive");
  });

  it("should warn of a test that no correct code could pass", async () => {
    const loop = await aLoopInABuildExercise();
    loop.edits();

    const fair = [{ message: "Unfair.", test: "should add" }];
    await loop.run.ends({ ...failing, fair }, { tests: [aTest("should add", "red")] });

    expect(loop.screen).toContain("This test also fails on correct code.");
  });

  it("should go back to the last green on one key, and restore what that replaced", async () => {
    const loop = await aLoopInABuildExercise();
    loop.edits(code, "// green");
    await loop.run.ends(ruleTwo);
    loop.edits(code, "// broken");
    loop.edits("src/idea.ts", "// an idea");
    await loop.run.ends(failing, { tests: [aTest("should work", "red")] });

    await loop.presses("g");
    expect(loop.workshop.reads(code, second)).toBe("// green");
    expect(existsSync(loop.workshop.at("src/idea.ts", second))).toBe(false);

    await loop.presses("u", "y");
    expect(loop.run.files).toMatchObject({ [code]: "// broken", "src/idea.ts": "// an idea" });
  });

  it("should change nothing when there is no green to go back to", async () => {
    const loop = await aLoopInABuildExercise();
    await loop.run.ends(failing, { tests: [aTest("should work", "amber")] });
    loop.edits(code, "// mine");

    await loop.presses("g");

    expect(loop.screen).toContain("have not been green yet");
    expect(loop.workshop.reads(code, second)).toBe("// mine");
  });
});

describe("On green, the loop", () => {
  it("should name the next rule and the next test on the list, and keep Redbar's test behind h", async () => {
    const loop = await aLoopInABuildExercise();
    loop.edits();

    const tests = [works, aTest("should add", "todo")];
    await loop.run.ends({ ...failing, ...ruleTwo, ...missedFault }, { tests });
    expect(loop.screen).toMatch(/○ passes +1 green, 1 to do[^]*Next {2}Rule 2[^]*"should add" is next on your list/);
    expect(loop.screen).not.toMatch(/secret|41|auditors/);

    await loop.presses("h");
    expect(loop.screen).toMatch(/This test is Redbar's[^]*our secret[^]*expected 0 to be 41/);
    expect(loop.history().hints).toBe(1);
  });

  it("should show code that no test asked for, but no stub", async () => {
    const loop = await aLoopInABuildExercise();
    loop.edits(code);
    const unneeded = (line, detail) => ({
      code: "unneeded-code",
      message: "No test runs it.",
      file: code,
      line,
      detail,
    });
    const stub = unneeded(1, '> 1 | function bestRun() {\n  2 |   throw new Error("Not implemented yet");');

    await loop.run.ends(ruleTwo, { advice: [stub, unneeded(9, "> 9 |   if (isLeapYear) {")] });

    expect(loop.screen).toMatch(/No test asked for this code\.[^]*profits\.ts:9 +if \(isLeapYear\)/);
  });

  it("should point out a test that went from amber to green", async () => {
    const loop = await aLoopInABuildExercise();
    loop.edits();
    await loop.run.tests(works, aTest("should add", "amber"));

    loop.edits(code);
    await loop.run.tests(works, aTest("should add"));

    expect(loop.screen).toContain('"should add" went from amber to green');
  });

  it("should show what a passing test printed", async () => {
    const loop = await aLoopInABuildExercise();
    loop.edits();

    await loop.run.tests(aTest("should work", "green", { output: "total 12\n" }));

    expect(loop.screen).toMatch(/"should work" printed:\n +total 12/);
  });

  it("should ask before a diff shows code that they have yet to write, and note a yes", async () => {
    const loop = await aLoopInABuildExercise();
    await loop.run.ends({ ...ruleTwo, ...missedFault });

    await loop.presses("d");
    expect(loop.screen).toContain("Show the reference code?");
    await loop.presses("n");
    expect(loop.history().solutionOpened).toBe(false);

    await loop.presses("d", "y");
    expect(loop.screen).toContain("- the reference");
    expect(loop.history().solutionOpened).toBe(true);
  });
});

describe("The steps of the loop", () => {
  it("should include a red that was seen, however soon the next save came", async () => {
    const loop = await aLoopInABuildExercise();
    loop.edits();
    await loop.run.tests(works, aTest("should add", "red"));

    loop.edits(code);
    await loop.run.ends({}, { tests: [works, aTest("should add")] });

    expect(loop.screen).toMatch(/Steps 1 cycle\. 1 test seen red\.[^]*you hand in[^]*─ Steps red green ─/);
  });

  it("should not keep a verdict from the screen when they can't be written", async () => {
    const loop = await aLoopInABuildExercise();
    const inTheWay = path.join(loop.workshop.root, "work/.redbar/progress");
    mkdirSync(path.dirname(inTheWay), { recursive: true });
    writeFileSync(inTheWay, "a file, where a folder should be");
    loop.edits();

    await loop.run.ends();

    expect(loop.screen).toMatch(/1 of 2 done[^]*This step could not be recorded/);
  });
});
