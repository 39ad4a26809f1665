import { beforeAll, describe, expect, it } from "vitest";
import { aCloneOf, aRepositoryOfBranches } from "./place.js";

const exercise = "packages/protocols/01-data-dispatch";

describe("a participant who clones one exercise and installs it with npm", () => {
  let ann;
  beforeAll(async () => {
    ann = await aCloneOf(await aRepositoryOfBranches(), "starter/data-dispatch");
    await ann.runs("npm", "install", "--prefer-offline");
  });

  it("should see it not done, merge the solution, and see it done", async () => {
    expect(await ann.tries("npm", "test")).toMatchObject({ status: 1, stdout: expect.stringContaining("0 of 1 done") });

    await ann.git("merge", "origin/solution/data-dispatch");

    expect(await ann.runs("npm", "test")).toContain("1 of 1 done");
    expect(await ann.git("status", "--porcelain")).toBe(
      "?? package-lock.json\n?? packages/protocols/01-data-dispatch/steps.jsonl\n",
    );
  });

  it("should be shown the exercise by npm start", async () => {
    expect(await ann.runs("npm", "start")).toContain("data-dispatch");
  });

  it("should have types that resolve", async () => {
    expect(await ann.runs("node", "node_modules/typescript/bin/tsc", "--listFiles")).toContain("data-dispatch.spec.ts");
  });

  it("should have the debugger's command run the spec of the open file", async () => {
    await ann.git("merge", "origin/solution/data-dispatch");
    const [{ program, args }] = JSON.parse(ann.reads(".vscode/launch.json")).configurations;
    const filled = [program, ...args].map((arg) =>
      arg.replace("${workspaceFolder}", ann.root).replace("${relativeFile}", `${exercise}/src/data-dispatch.ts`),
    );

    expect(await ann.runs("node", ...filled)).toMatch(/Test Files +1 passed/);
  });

  it("should update from the branch that the clone follows", async () => {
    ann.writes(`${exercise}/src/mine.ts`, "");

    const said = await ann.runs(...ann.redbar("update"));

    expect(said).toContain(`their starters have not changed:\n  ${exercise}`);
  });
});
