import { existsSync, renameSync, writeFileSync } from "node:fs";
import path from "node:path";
import { describe, expect, it, vi } from "vitest";
import { aSmallWorkshop, firstSpec, solvedSpec, starterSpec } from "../../spec/participant/small-workshop.js";
import { aTerminal } from "./terminal.js";

const withTest = (body) => `${starterSpec}it("should go astray", () => { ${body} });\n`;

describe("A participant at a real terminal", () => {
  it("should take a hint, solve the first exercise, reset, restore, quit and resume", async () => {
    const ann = aSmallWorkshop();
    const terminal = aTerminal(ann.root);
    terminal.runs("start");
    await terminal.shows(/✗ catches +1 of 4 faults[^]*auditors were let in/);

    terminal.presses("w");
    await terminal.shows("The page is at http");
    expect(await (await fetch(/http\S+/.exec(terminal.screen())[0])).text()).toContain("auditors were let in");

    terminal.pastes("xy and q");
    terminal.presses("F5", "h");
    await terminal.shows("Rule 2: An auditor may not.");

    ann.writes(`${firstSpec}.tmp`, starterSpec.replace("toBeDefined()", "toBe(false)"));
    renameSync(ann.at(`${firstSpec}.tmp`), ann.at(firstSpec));
    await terminal.shows(/3 of 4 faults[^]*a suspended admin was let in/);

    const asNotepadSaves = Buffer.from(`\uFEFF${solvedSpec.replaceAll("\n", "\r\n")}`, "utf16le");
    ann.writes(firstSpec, asNotepadSaves);
    await terminal.shows(/1 of 2 done[^]*Done\.[^]*Why this design/);

    terminal.presses("x", "y");
    await terminal.shows(/0 of 2 done[^]*1 of 4 faults[^]*Press u to restore/);
    expect(ann.reads(firstSpec)).toBe(starterSpec);
    terminal.presses("u", "y");
    await terminal.shows(/1 of 2 done[^]*4 of 4 faults/);

    terminal.resizes(60, 40);
    await terminal.shows(/^.{50}f 2 done.*$|✓ passes +3 tests\n/m);
    terminal.resizes(80, 24);
    terminal.presses("n");
    await terminal.shows("› triangulation");
    terminal.presses("q");
    await terminal.shows(/You are at triangulation[^]*exit 0/);
    await terminal.isRestored();

    terminal.runs("start");
    await terminal.shows(/› triangulation.*1 of 2 done/);
    const { pid } = terminal.processes().find(({ line }) => line.includes("redbar.js"));
    process.kill(pid, "SIGTERM");
    await terminal.shows("exit 0");
    await terminal.isRestored();
    await terminal.leavesNoProcess();
  });

  it("should be told of wrong, missing, endless and noisy tests, with polling and without colour", async () => {
    const ann = aSmallWorkshop();
    const terminal = aTerminal(ann.root, { NO_COLOR: "1" });
    terminal.runs("start --poll");
    await terminal.shows("waiting for a save");
    expect(terminal.screen("-e")).not.toContain("\x1b");

    ann.writes(firstSpec, "");
    await terminal.shows(/0 of 2 done[^]*✗ passes/);
    ann.writes(firstSpec, withTest('for (;;) console.log("\\x1b[2Jflood");'));
    await terminal.shows(/should go astray[^]*prints without end/);
    ann.writes(firstSpec, withTest("for (;;);"));
    await terminal.shows(/should go astray[^]*never ends/);
    ann.writes(firstSpec, solvedSpec);
    ann.writes("src/report-access.ts", ann.reads("src/report-access.ts").replace(" && !user.suspended", ""));
    await terminal.shows(/0 of 2 done[^]*RED [^]*✗ behaves/);

    terminal.presses("C-z");
    await terminal.shows("Stopped");
    await terminal.isRestored();
    terminal.presses("fg", "Enter");
    await terminal.shows(/✗ behaves[^]*q quit/);
    terminal.presses("C-c");
    await terminal.shows("You are at green-is-not-enough");
    await terminal.leavesNoProcess();
    await terminal.isRestored();
  });

  it("should lose no progress and leave no process when the terminal closes on an endless loop", async () => {
    const ann = aSmallWorkshop();
    const terminal = aTerminal(ann.root);
    terminal.runs("start");
    await terminal.shows("Task");
    ann.writes(firstSpec, solvedSpec);
    await terminal.shows("1 of 2 done");

    const mark = path.join(ann.root, "looping");
    ann.writes(
      firstSpec,
      `import fs from "node:fs";\n${withTest(`fs.writeFileSync(${JSON.stringify(mark)}, ""); for (;;);`)}`,
    );
    await vi.waitUntil(() => existsSync(mark), { timeout: 240_000 });
    terminal.closes();
    await terminal.leavesNoProcess();

    writeFileSync(ann.at(firstSpec), solvedSpec);
    const another = aTerminal(ann.root);
    another.runs("list");
    await another.shows("1 of 2 done");
  });

  it("should be asked before a solution is printed", async () => {
    const terminal = aTerminal(aSmallWorkshop().root);

    for (const [answer, outcome] of [
      ["", "Not shown"],
      ["y", "When not to use it"],
    ]) {
      terminal.runs("solution");
      await terminal.shows(/\(y\/N\)\s*$/);
      terminal.presses(answer, "Enter");
      await terminal.shows(new RegExp(`${outcome}[^]*exit 0`));
    }
  });
});
