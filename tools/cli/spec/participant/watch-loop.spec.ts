import { existsSync, readdirSync, writeFileSync } from "node:fs";
import path from "node:path";
import { checkNames } from "@redbar/workshop";
import { describe, expect, it, vi } from "vitest";
import { aCheck, aLoop, aTest, missedFault } from "./loop-driver.js";
import { first, firstSpec, solvedSpec, starterSpec, textIn } from "./small-workshop.js";

async function aLoopPastTheFirstExercise() {
  const loop = await aLoop();
  loop.saves(firstSpec, solvedSpec);
  await loop.run.ends();
  await loop.presses("n");
  await loop.startsChecking("triangulation");
  return loop;
}

describe("The watch loop", () => {
  it("should show the exercise, the task, the files and the progress before any result is in", async () => {
    const { screen } = await aLoop();

    expect(screen).toMatch(/green-is-not-enough.*0 of 2 done/);
    expect(screen).toContain("Task  Open");
    expect(screen).toContain(`Edit  ${firstSpec}`);
    for (const name of checkNames) expect(screen).toContain(`… ${name}`);
  });

  it("should show each result as it comes", async () => {
    const loop = await aLoop();

    await loop.run.tells(aCheck("behaves"));

    expect(loop.screen).toContain("✓ behaves");
    expect(loop.screen).toContain("… passes");
  });

  it("should keep the last failure on screen until their tests have run again, and say that it is old", async () => {
    const loop = await aLoop();
    await loop.run.tests(aTest("should be old", "red"));

    loop.saves(firstSpec, "// edited");
    expect(loop.screen).toMatch(/Running your tests[^]*Before this save:\nTest +should be old/);

    await loop.run.tests(aTest("should be new", "red"));
    expect(loop.screen).not.toMatch(/Before this save|should be old/);
  });

  it("should check nothing when a save changes nothing, unless it is asked to", async () => {
    const loop = await aLoop();

    loop.saves(firstSpec, `\uFEFF${starterSpec.replaceAll("\n", "\r\n")}`);
    loop.saves("spec/.report-access.spec.ts.swp", "an editor's litter");
    expect(loop.runs).toHaveLength(1);

    await loop.presses("r");
    expect(loop.runs).toHaveLength(2);
  });

  it("should wait out a file that is empty halfway through a save, and check one that stays empty", async () => {
    const loop = await aLoop();

    loop.saves(firstSpec, "");
    loop.saves(firstSpec, solvedSpec);
    loop.saves(firstSpec, "");

    await vi.waitUntil(() => loop.runs.length > 2, { timeout: 60_000 });
    expect(loop.runs.map(({ files }) => files[firstSpec])).toEqual([starterSpec, solvedSpec, ""]);
  });

  it("should drop a run that is out of date, and give it no credit", async () => {
    const loop = await aLoop();
    loop.saves(firstSpec, solvedSpec);
    const outOfDate = loop.run;

    loop.saves(firstSpec, "// deleted");
    await outOfDate.ends();

    expect(outOfDate.signal.aborted).toBe(true);
    expect(loop.screen).not.toContain("✓");
    loop.workshop.writes(firstSpec, solvedSpec);
    expect(loop.states()[0]).toBe("started");
  });

  it("should count as done only the files that were checked", async () => {
    const loop = await aLoop();
    loop.saves(firstSpec, solvedSpec);

    loop.workshop.writes(firstSpec, "// saved, and not yet noticed");
    await loop.run.ends();

    expect(loop.states()[0]).toBe("edited");
  });

  it("should keep six ticks for someone who quits before the advice", async () => {
    const loop = await aLoop();
    loop.saves(firstSpec, solvedSpec);

    for (const name of checkNames) await loop.run.tells(aCheck(name));
    await loop.quits();

    expect(loop.states()[0]).toBe("done");
    expect(loop.lookers.size).toBe(0);
  });

  it("should show the debrief when the exercise is done, and any advice below it", async () => {
    const loop = await aLoop();
    loop.saves(firstSpec, solvedSpec);

    await loop.run.ends({}, { advice: Array(9).fill({ message: "A smell." }) });
    expect(loop.screen).toMatch(/1 of 2 done[^]*Done\. n opens triangulation[^]*advice below[^]*Why this design/);

    await loop.presses("end");
    expect(loop.screen).toContain("A smell.");
  });

  it("should say why the checks could not run, and go on at the next save", async () => {
    const loop = await aLoop();

    await loop.run.throws(new Error("TypeScript ran out of memory."));
    expect(loop.screen).toContain("TypeScript ran out of memory.");

    loop.saves(firstSpec, solvedSpec);
    await loop.run.ends();
    expect(loop.screen).toContain("Done.");
  });

  it("should warn someone who edits the workshop's starter in place of their copy", async () => {
    const loop = await aLoop();

    writeFileSync(path.join(loop.workshop.root, "packages", first, firstSpec), solvedSpec);
    loop.looks();
    await loop.presses();

    expect(loop.screen).toContain("You saved the workshop's own starter");
  });

  it("should check again an exercise that was edited after it was done", async () => {
    const loop = await aLoopPastTheFirstExercise();

    loop.workshop.writes(firstSpec, `${solvedSpec}// tidied`);
    await loop.run.ends(missedFault);
    expect(loop.screen).toContain("0 of 2 done");

    await loop.startsChecking("green-is-not-enough");
    await loop.run.ends();
    expect(loop.screen).toMatch(/triangulation.*1 of 2 done/);
  });

  it("should notice such an edit while it waits for a save", async () => {
    const loop = await aLoopPastTheFirstExercise();
    await loop.run.ends(missedFault);

    loop.saves(firstSpec, `${solvedSpec}// tidied`);
    await loop.startsChecking("green-is-not-enough");
    expect(loop.screen).toContain("0 of 2 done");

    await loop.run.ends();
    expect(loop.screen).toMatch(/triangulation.*1 of 2 done/);
  });

  it("should rebuild progress that is damaged while it waits for a save", async () => {
    const loop = await aLoop();
    loop.saves(firstSpec, solvedSpec);
    await loop.run.ends();

    writeFileSync(loop.workshop.progressFile, "{ cut sh");
    loop.looks();
    await loop.presses();

    expect(loop.screen).toMatch(/1 of 2 done[^]*progress file was damaged/);
    expect(loop.states()).toEqual(["done", "untouched"]);
  });

  it("should keep a damaged progress file, say so, and rebuild it by checking", async () => {
    const before = await aLoop();
    const { workshop } = before;
    await before.quits();
    workshop.writes(firstSpec, solvedSpec);
    writeFileSync(workshop.progressFile, "{ cut sh");

    const loop = await aLoop({ workshop, name: "triangulation" });
    await loop.run.ends(missedFault);
    await loop.startsChecking("green-is-not-enough");
    await loop.run.ends();

    expect(loop.screen).toMatch(/1 of 2 done[^]*progress file was damaged/);
    expect(textIn(workshop.progressFile.replace(/json$/, "damaged-1.json"))).toBe("{ cut sh");
  });

  it("should say what a folder without answers can't check or show", async () => {
    const loop = await aLoop({ answers: false });
    const blocked = { ...aCheck("catches"), status: "blocked", summary: "needs the answers; your spec catches 3 of 4" };

    await loop.run.ends({}, { checks: checkNames.map((name) => (name === "catches" ? blocked : aCheck(name))) });
    expect(loop.screen).toMatch(/Nothing fails[^]*your spec catches 3 of 4/);

    for (const key of ["s", "d"]) {
      await loop.presses(key);
      expect(loop.screen).toContain("made without the answers");
    }
    await loop.presses("h");
    expect(loop.screen).toContain("Hint 1 of 3");
  });
});

describe("The keys of the watch loop", () => {
  it("should give one hint at a time, and none for coming back to read", async () => {
    const loop = await aLoop();
    await loop.run.ends(missedFault);

    await loop.presses("h", "escape", "h");
    expect(loop.screen).toContain("Rule 2: An auditor may not.");
    expect(loop.screen).not.toContain("Hint 2");

    await loop.presses("h", "h", "h", "h", "h");
    expect(loop.screen).toContain("Hint 6 of 6");
    await loop.presses("h");
    expect(loop.screen).toContain("That was the last hint.");
  });

  it("should make a hint wait for the verdict on the latest save", async () => {
    const loop = await aLoop();
    await loop.run.ends(missedFault);
    loop.saves(firstSpec, "// edited");

    await loop.presses("h");
    await loop.run.ends({ catches: [{ message: "Missed.", rule: 3, fault: 2 }] });

    expect(loop.screen).toContain("Rule 3: A suspended admin may not.");
  });

  it("should show a missed fault's diff only when it is asked for", async () => {
    const loop = await aLoop();
    await loop.run.ends(missedFault);
    expect(loop.screen).not.toContain("includes(user.role)");

    await loop.presses("d");

    expect(loop.screen).toMatch(/^\+ .*includes\(user\.role\)/m);
  });

  it("should scroll a long lesson, and keep its place through a save", async () => {
    const loop = await aLoop();
    await loop.presses("t");
    await vi.waitUntil(() => loop.screen.includes("First tests"), { timeout: 30_000 });
    expect(loop.screen).not.toContain("What a mock is");

    await loop.presses("end");
    loop.saves(firstSpec, "// edited");
    await loop.run.ends(missedFault);

    expect(loop.screen).toMatch(/✗ catches[^]*What a mock is[^]*↑ \d+ more/);
  });

  it("should open any exercise from the list, and resume there", async () => {
    const loop = await aLoop();

    await loop.presses("l", "down", "down", "return");
    await loop.startsChecking("triangulation");
    await loop.quits();

    expect(loop.runs[0].signal.aborted).toBe(true);
    expect((await aLoop({ workshop: loop.workshop })).screen).toContain("› triangulation");
  });

  it("should ask before it shows the solution, and leave the files alone", async () => {
    const loop = await aLoop();

    await loop.presses("s", "n");
    expect(loop.screen).toContain("Task  Open");

    await loop.presses("s", "y");
    expect(loop.screen).toMatch(/^\+ .*\(rule 1\)/m);
    expect(loop.workshop.reads(firstSpec)).toBe(starterSpec);
  });

  it("should set finished work beside the reference without asking", async () => {
    const loop = await aLoop();
    loop.saves(firstSpec, `// Mine\n${solvedSpec}`);
    await loop.run.ends();

    await loop.presses("s");

    expect(loop.screen).toContain("- // Mine");
  });

  it("should reset only on a yes, and restore what it replaced, new files too", async () => {
    const loop = await aLoop();
    loop.saves("src/mine/idea.ts", "// mine");

    await loop.presses("x", "return", "x", "p", "y", "f1", "7");
    expect(loop.workshop.reads("src/mine/idea.ts")).toBe("// mine");

    await loop.presses("x", "y");
    expect(existsSync(loop.workshop.at("src/mine"))).toBe(false);
    expect(loop.run.files).not.toHaveProperty(["src/mine/idea.ts"]);

    await loop.presses("u", "y");
    expect(loop.run.files["src/mine/idea.ts"]).toBe("// mine");
  });

  it("should replace nothing when a reset can't save the work first", async () => {
    const loop = await aLoop();
    loop.saves(firstSpec, "// mine");
    writeFileSync(path.join(loop.workshop.root, "work/.redbar/saved"), "a file in the way");

    await loop.presses("x", "y");

    expect(loop.screen).toMatch(/^! /m);
    expect(loop.workshop.reads(firstSpec)).toBe("// mine");
    expect(readdirSync(loop.workshop.at("src"))).toHaveLength(2);
  });
});
