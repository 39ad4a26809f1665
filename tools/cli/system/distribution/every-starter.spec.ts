import { readdirSync } from "node:fs";
import { beforeAll, describe, expect, it } from "vitest";
import { aCloneOf, aRepositoryOfBranches, checkout } from "./place.js";

// pnpm lets a package reach only what it declares, so a topic that forgot a dependency fails here.
describe.runIf(process.env.REDBAR_EVERY_INSTALL)("a topic's starter, installed alone", () => {
  let repository;
  beforeAll(async () => void (repository = await aRepositoryOfBranches()));

  it.each(readdirSync(checkout.at("packages")))("%s should run, and be done with its solution", async (topic) => {
    const ann = await aCloneOf(repository, `starter/${topic}`);
    await ann.runs("pnpm", "install", "--prefer-offline");

    const { stdout, stderr } = await ann.tries("node", "node_modules/vitest/vitest.mjs", "run");
    expect(stdout).toMatch(/Tests +\d+ (passed|failed)/);
    expect(stdout + stderr).not.toContain("Cannot find package");

    await ann.git("merge", `origin/solution/${topic}`);
    expect(await ann.runs("npm", "test")).toMatch(/^(\d+) of \1 done/m);
  });
});
