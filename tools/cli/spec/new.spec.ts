import { readFileSync } from "node:fs";
import path from "node:path";
import { describe, expect, it } from "vitest";
import { aCheckout } from "./a-checkout.js";

describe("redbar new", () => {
  it("should lead to a green gate once each TODO is written", async () => {
    const { root, write, run } = aCheckout();
    const read = (file) => readFileSync(path.join(root, file), "utf8");

    await run(["new", "doors/keypad"]);
    const before = await run(["gate", "doors", "--json"]);
    const { exercises, topics } = JSON.parse(before.stdout);
    const problems = [...exercises, ...topics].flatMap((each) => each.problems);
    for (const { file } of problems) write(file, read(file).replaceAll("TODO:", "Written:"));
    const after = await run(["gate", "doors"]);

    expect(problems.map(({ file, line }) => `${file}:${line}`)).toEqual([
      "packages/doors/01-keypad/README.md:3",
      "solutions/doors/01-keypad/README.md:3",
      "solutions/doors/01-keypad/exercise.ts:6",
      "packages/doors/README.md:3",
    ]);
    expect([before.status, after.status]).toEqual([1, 0]);
    expect(JSON.parse(read("solutions/doors/package.json")).scripts.gate).toBe("redbar gate doors");
  });

  it("should scaffold an open exercise whose gate asks only for its TODOs", async () => {
    const { run } = aCheckout();

    await run(["new", "protocols/cards", "--kind", "design"]);
    const [{ problems, costs }] = JSON.parse((await run(["gate", "cards", "--json"])).stdout).exercises;

    expect(problems.map(({ message }) => message)).toEqual(Array(4).fill("A TODO is left. Write that part."));
    expect(costs).toMatchObject([{ stage: 2, ours: { linesEdited: 2 }, naive: { linesEdited: 3 } }]);
  });

  it("should number an exercise after the others of its topic", async () => {
    expect((await aCheckout().run(["new", "protocols/keypad"])).stdout).toContain("packages/protocols/02-keypad");
  });

  it.each([
    ["keypad", "is not TOPIC/NAME"],
    ["../up/keypad", "is not TOPIC/NAME"],
    ["doors/data-dispatch", '"data-dispatch" is taken'],
  ])("should refuse %s", async (name, reason) => {
    expect(await aCheckout().run(["new", name])).toMatchObject({ status: 2, stderr: expect.stringContaining(reason) });
  });
});
