import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { readFiles } from "@redbar/workshop";
import { Classroom, exercise, starter } from "./classroom.js";

const room = new Classroom();
afterAll(() => room.remove());
const succeeds = async (line) => {
  const { status, stdout, stderr } = await room.runs(...line.split(" "));
  expect({ status, stderr }, stdout).toEqual({ status: 0, stderr: "" });
  return stdout;
};

beforeAll(async () => {
  room.write("package.json", '{ "devDependencies": { "@redbar/cli": "*" } }');
  room.write(".gitignore", "mine");
  await succeeds("new doors/keypad");
  for (const [file, text] of Object.entries(readFiles(room.dir, ["packages", "solutions"])))
    room.write(file, text.replaceAll("TODO:", "Written:"));
});

describe("an instructor's own repository", () => {
  it("should have its own exercises gated, and its own settings kept", async () => {
    expect(await succeeds("gate")).toContain("Gate: 1 sound, 0 refused");
    expect(room.read(".gitignore")).toBe("mine");
  });

  it("should have a name of Redbar's refused", async () => {
    expect((await room.runs("new", "doors/data-dispatch")).stderr).toContain("is taken");
  });

  it("should hand out its own exercises, and Redbar's when they are named", async () => {
    await succeeds("init alone");
    await succeeds("init mixed doors data-dispatch");

    const holds = (folder) =>
      ["packages/doors/01-keypad", exercise.path].map((each) => existsSync(room.pathOf(folder, each)));
    expect([holds("alone"), holds("mixed")]).toEqual([
      [true, false],
      [true, true],
    ]);
  });

  it("should get a topic's branch only when all of that topic is meant", async () => {
    const git = (...args) => String(execFileSync("git", args, { cwd: room.dir, stdio: "pipe" }));
    git("init");

    await succeeds("branches");
    await succeeds("branches data-dispatch");

    expect(git("branch", "--list", "starter/*").match(/\S+/g)).toEqual([
      "starter/data-dispatch",
      "starter/doors",
      "starter/keypad",
    ]);
  });

  it("should grade a class on both kinds", async () => {
    room.receives("ann", starter);
    for (const [file, text] of Object.entries(readFiles(room.pathOf("solutions/doors/01-keypad"), ["src", "spec"])))
      room.write(`submissions/ann/keypad/${file}`, text);

    await succeeds("grade submissions --timeout 600 --out out");

    expect(room.gradesIn("out").ann.exercises).toMatchObject([
      { exercise: "data-dispatch", score: 0 },
      { exercise: "keypad", score: 100 },
    ]);
  });
});
