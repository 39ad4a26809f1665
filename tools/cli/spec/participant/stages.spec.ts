import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import path from "node:path";
import { addExercise, checkoutCatalogue, select } from "@redbar/workshop";
import { afterAll, describe, expect, it, vi } from "vitest";
import { aLoop } from "./loop-driver.js";
import { runsIn } from "./runs-in.js";
import { aSmallWorkshop } from "./small-workshop.js";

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

/** Somebody at the start of the sample open exercise. */
async function aParticipant() {
  const workshop = aSmallWorkshop();
  const { entry } = addExercise(workshop.root, "first-tests/cards", { kind: "design" });
  const catalogue = checkoutCatalogue(workshop.root);
  const { stages } = await catalogue.load(select(catalogue, ["cards"])[0]);
  const dir = path.join(workshop.root, "work", entry.path);
  const runs = async (command, ...args) => (await runsIn(workshop.root, command, "cards", ...args)).stdout;
  await runs("restore", "--list");
  const writes = (files) => {
    for (const [file, text] of Object.entries(files)) {
      mkdirSync(path.dirname(path.join(dir, file)), { recursive: true });
      writeFileSync(path.join(dir, file), text);
    }
  };
  const has = (file) => existsSync(path.join(dir, file));
  return { workshop, runs, writes, has, solutions: stages.map(({ answers }) => answers.solution) };
}

const figuresIn = (output, name) => new RegExp(`${name} +(.*)`).exec(output)[1].split(/ +/).map(Number);

describe("A participant in an open exercise", () => {
  it("should get the request when the brief is done, refactor for free, and then see what it cost", async () => {
    const { runs, writes, has, solutions } = await aParticipant();
    const renamed = (files) => ({ ...files, "src/guard.ts": files["src/guard.ts"].replaceAll("cardLevel", "level") });
    expect(await runs("check")).not.toMatch(/latch/i);
    expect(await runs("solution", "--yes")).not.toMatch(/latch|debrief/i);

    writes(solutions[0]);
    expect(await runs("check")).toMatch(/Stage 1 of 2 is done[^]*Another lock/);
    expect([has("stages/2/README.md"), has("src/given/vendor/latch.ts")]).toEqual([true, true]);
    writes(renamed(solutions[0]));
    expect(await runs("check")).toContain("Another lock");
    writes(renamed(solutions[1]));
    const end = await runs("check");

    expect(end).toMatch(/^cards +done/);
    expect(figuresIn(end, "lines edited")).toEqual([2, 2, 3]);
    expect(await runs("solution")).toMatch(/Our design[^]*Another good design: functions[^]*debrief/);
  });

  it("should pay for code that they write for the request before they plug it in", async () => {
    const { runs, writes, solutions } = await aParticipant();
    writes(solutions[0]);
    await runs("check");

    writes({ "src/latch-door.ts": "export const latchDoor = 1;" });
    expect(await runs("check")).not.toContain("Another lock");
    writes(solutions[1]);

    expect(figuresIn(await runs("check"), "files added")).toEqual([1, 0, 0]);
  });

  it("should go back to the brief with a reset, and on to their stage with a restore", async () => {
    const { workshop, runs, writes, has, solutions } = await aParticipant();
    const listed = async () => JSON.parse((await runsIn(workshop.root, "list", "--json")).stdout).exercises.at(-1);
    writes(solutions[0]);
    await runs("check");

    await runs("reset");
    expect([has("stages"), await listed()]).toMatchObject([false, { stages: 2, stage: 1, state: "untouched" }]);
    await runs("restore");

    expect(await listed()).toMatchObject({ stage: 2, state: "started", done: false });
  });

  it("should see the request in the loop as soon as the stage is done, and never the debrief", async () => {
    const { workshop } = await aParticipant();
    const loop = await aLoop({ workshop, name: "cards" });

    await loop.run.ends();
    await loop.run.ends({ behaves: [{ message: "Your code breaks rule 3." }] });

    expect(loop.screen).toMatch(/stage 2 of 2[^]*Stage 1 of 2 is done[^]*Another lock/);
    expect(loop.states()).not.toContain("done");
  });

  it("should open the next request themselves where there are no answers", async () => {
    const { workshop, has } = await aParticipant();
    const loop = await aLoop({ workshop, name: "cards", answers: false });

    await loop.run.ends({}, { checks: [{ name: "behaves", status: "blocked", summary: "no answers", findings: [] }] });
    expect(has("stages")).toBe(false);
    await loop.presses("n");

    expect(has("stages/2/README.md")).toBe(true);
  });
});
