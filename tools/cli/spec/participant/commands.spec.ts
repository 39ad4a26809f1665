import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import path from "node:path";
import { afterAll, describe, expect, it, vi } from "vitest";
import { runsIn } from "./runs-in.js";
import { aSmallWorkshop, checkout, first, firstSpec, second, starterSpec, textIn } from "./small-workshop.js";

// The commands share one real checker, since starting its workers costs more than all the rest of this file.
const shared = vi.hoisted(() => ({ checker: undefined }));
vi.mock("@redbar/workshop", async (original) => {
  const workshop = await original();
  class Checker {
    check = (...args) => (shared.checker ??= new workshop.Checker({ workers: 1 })).check(...args);
    ownTests = (...args) => shared.checker.ownTests(...args);
    close() {}
  }
  return { ...workshop, Checker };
});
afterAll(() => shared.checker?.close());

async function aParticipant() {
  const workshop = aSmallWorkshop();
  await runsIn(workshop.root, "restore", "--list");
  return { ...workshop, runs: (...args) => runsIn(workshop.root, ...args) };
}

describe("redbar reset and restore", () => {
  it("should keep the participant's work, new files too", async () => {
    const ann = await aParticipant();
    ann.writes(firstSpec, "half done\r\n");
    ann.writes("src/new.ts", "new");

    expect((await ann.runs("reset")).stdout).toContain("restore green-is-not-enough");
    expect([ann.reads(firstSpec), existsSync(ann.at("src/new.ts"))]).toEqual([starterSpec, false]);

    await ann.runs("reset");
    await ann.runs("restore");
    expect([ann.reads(firstSpec), ann.reads("src/new.ts")]).toEqual(["half done\r\n", "new"]);
  });

  it("should save what a restore replaces, and bring back any copy by its number", async () => {
    const ann = await aParticipant();
    ann.writes(firstSpec, "first try");
    await ann.runs("reset");
    ann.writes(firstSpec, "second try");

    expect((await ann.runs("restore")).stdout).toContain("--number 2");
    expect((await ann.runs("restore", "--list")).stdout).toMatch(/2 .*before a restore[^]*1 .*before a reset/);
    await ann.runs("restore", "--number", "2");

    expect(ann.reads(firstSpec)).toBe("second try");
  });

  it("should take a topic for all of its exercises", async () => {
    const ann = await aParticipant();
    ann.writes("src/profits.ts", "mine", second);

    expect((await ann.runs("reset", "first-tests")).stdout).toMatch(/no work to save[^]*Reset triangulation/);
    await ann.runs("restore", "first-tests");

    expect(ann.reads("src/profits.ts", second)).toBe("mine");
  });

  it.each([
    [["restore"], "nothing to restore"],
    [["restore", "--number", "two"], "takes a whole number"],
    [["restore", "first-tests", "--number", "1"], "is a topic"],
    [["reset", "triangulaton"], "triangulation"],
  ])("should explain why it can't %j", async (args, reason) => {
    const { runs } = await aParticipant();

    expect(await runs(...args)).toMatchObject({ status: 2, stderr: expect.stringContaining(reason) });
  });
});

describe("redbar solution", () => {
  it("should show nothing before the exercise is done when there is nobody to ask", async () => {
    const { runs } = await aParticipant();

    expect(await runs("solution")).toEqual({ status: 2, stdout: "", stderr: expect.stringContaining("--yes") });
  });

  it("should print the diff and the debrief, and overwrite nothing", async () => {
    const ann = await aParticipant();

    const { stdout } = await ann.runs("solution", "--yes");

    expect(stdout).toMatch(/^\+ +expect\(allowed\)\.toBe\(false\);[^]*Why this design/m);
    expect(ann.reads(firstSpec)).toBe(starterSpec);
  });
});

describe("With real checks", () => {
  it("should start with no terminal, print the files to edit and the verdict once, and exit 0", async () => {
    const { runs } = await aParticipant();

    const { status, stdout } = await runs("start");

    expect(status).toBe(0);
    expect(stdout).toContain(`Edit  work/packages/${first}/${firstSpec}`);
    expect(stdout.match(/✗ catches/g)).toHaveLength(1);
  });

  it("should go one hint further each time", async () => {
    const { runs } = await aParticipant();

    expect((await runs("hint")).stdout).toMatch(/Hint 1 of 6: the rule\nRule 2: An auditor may not\./);
    expect((await runs("hint")).stdout).toMatch(/fails\n\nHint 2 of 6: the story/);
    expect((await runs("hint", "--taken")).stdout.match(/Hint \d/g)).toEqual(["Hint 1", "Hint 2"]);
  });

  it("should have the doctor name what is not installed, and how to install it", async () => {
    const { runs } = await aParticipant();

    const { status, stdout } = await runs("doctor");

    expect(status).toBe(1);
    expect(stdout).toMatch(/✓ Node[^]*✗ install +Not installed: typescript[^]*pnpm@12 install[^]*✓ checks/);
  });
});

describe("Help", () => {
  it.each(["start", "hint", "solution", "reset", "restore", "doctor"])("should give an example of %s", async (name) => {
    const { stdout } = await runsIn(checkout, name, "--help");

    expect(stdout).toContain(`Examples:\n  redbar ${name}`);
    expect(stdout).not.toMatch(/.{81}/);
  });
});

describe("The Node check", () => {
  function onNode(version, script) {
    const pretend = `data:text/javascript,Object.defineProperty(process.versions,"node",{value:"${version}"})`;
    const bin = path.join(checkout, "tools/cli/bin", script);
    return spawnSync(process.execPath, ["--import", pretend, bin, "start"], { encoding: "utf8" });
  }

  it.each([
    ["18.20.8", "20.19"],
    ["20.18.3", "20.19"],
    ["21.7.3", "22.12"],
    ["22.11.0", "22.12"],
  ])("should turn %s away in one sentence", (version, needed) => {
    expect(onNode(version, "redbar.js")).toMatchObject({
      status: 2,
      stderr: `Redbar needs Node ${needed} or later and this is ${version}, so install a newer one from https://nodejs.org.\n`,
    });
  });

  // An old Node's install skips the native packages, and pnpm would not add them after an upgrade.
  it.each(["pnpm:devPreinstall", "start"])("should come first in the checkout's %s script", (script) => {
    expect(JSON.parse(textIn(checkout, "package.json")).scripts[script]).toMatch(/^node \S+node-check\.js/);
  });

  it.each(["20.19.0", "22.12.0", "24.0.0"])("should let %s through", (version) => {
    expect(onNode(version, "node-check.js")).toMatchObject({ status: 0, stderr: "" });
  });
});

describe("redbar steps", () => {
  const sumIs = (body) => `export const sum = (_: number[]): number => ${body};\nexport const bestRun = sum;\n`;
  const stepsOf = async (ann) => JSON.parse((await ann.runs("steps", "triangulation", "--json")).stdout);
  const checks = (ann, body) => (
    ann.writes("src/profits.ts", sumIs(body), second),
    ann.runs("check", "triangulation", "--quick")
  );

  it("should give the steps that each check made since the starter, and the help that was taken", async () => {
    const ann = await aParticipant();

    for (const body of ["1", "1", "0"]) await checks(ann, body);
    await ann.runs("hint", "triangulation");
    await ann.runs("solution", "triangulation", "--yes");

    const step = (kind) => ({
      kind,
      at: expect.stringMatching(/^[\d-]{10}T[\d:]{8}Z$/),
      tests: ["should be 0 for no days"],
    });
    expect(await stepsOf(ann)).toMatchObject({
      schema: "redbar/steps/v1",
      exercise: "triangulation",
      steps: [step("red"), step("green")],
      hints: 1,
      solutionOpened: true,
    });
    expect((await ann.runs("steps", "triangulation")).stdout).toMatch(/red +should be 0[^]*1 cycle\.[^]*you hand in/);
    expect(ann.reads("steps.jsonl", second)).not.toMatch(/sum|expect/);
  });

  it("should go on from a damaged history, and leave a newer one alone", async () => {
    const ann = await aParticipant();
    const damaged = '{"kind":"amber","at":"2030-01-01T09:00:00Z","tests":[]}\n{"kind":"re';
    ann.writes("steps.jsonl", damaged, second);

    await checks(ann, "1");
    expect((await stepsOf(ann)).steps.map(({ kind }) => kind)).toEqual(["amber", "red"]);
    expect(textIn(ann.root, "work/.redbar/progress/triangulation.damaged.jsonl")).toBe(damaged);

    const newer = '{"schema":"redbar/history/v2"}\n';
    ann.writes("steps.jsonl", newer, second);
    expect((await checks(ann, "0")).status).toBe(1);
    expect(ann.reads("steps.jsonl", second)).toBe(newer);
    expect(await ann.runs("steps", "triangulation")).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("newer"),
    });
  });
});
