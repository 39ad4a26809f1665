import { readdirSync } from "node:fs";
import { beforeAll, describe, expect, it } from "vitest";
import { aCloneOf, aRepositoryOfBranches, checkout } from "./place.js";

// pnpm lets a package reach only what it declares, so a topic that forgot a dependency fails here.
describe.runIf(process.env.REDBAR_EVERY_INSTALL)("a topic's starter, installed alone", () => {
  let repository;
  beforeAll(async () => void (repository = await aRepositoryOfBranches()));

  it.each(readdirSync(checkout.at("packages")))("%s should be undone, then done with its solution", async (topic) => {
    const ann = await aCloneOf(repository, `starter/${topic}`);
    const verdicts = async () =>
      JSON.parse((await ann.tries(...ann.redbar("check", "--all", "--json"))).stdout).exercises;
    await ann.runs("pnpm", "install", "--prefer-offline");

    const before = await verdicts();
    expect(before.filter(({ done }) => done)).toEqual([]);
    expect(JSON.stringify(before)).not.toMatch(/Cannot find (module|package) '[^.]/);

    await ann.git("merge", `origin/solution/${topic}`);
    expect((await verdicts()).flatMap(({ checks }) => checks).filter(({ status }) => status !== "passed")).toEqual([]);
    await ann.runs("node", "node_modules/vitest/vitest.mjs", "run");
    await ann.runs("node", "node_modules/eslint/bin/eslint.js");
  });
});
