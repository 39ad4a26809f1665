import { cpSync, symlinkSync } from "node:fs";
import { beforeAll, beforeEach, describe, expect, it } from "vitest";
import { checkout, Place } from "./place.js";

let copy;
beforeAll(async () => {
  copy = Place.named("copy");
  const files = (await checkout.git("ls-files", "-z", "--cached", "--others", "--exclude-standard")).split("\0");
  for (const file of files.filter((each) => each && checkout.has(each))) cpSync(checkout.at(file), copy.at(file));
  await copy.git("init", "--initial-branch=main");
  await copy.git("add", ".");
  await copy.git("commit", "--message=Begin");
});
beforeEach(() => copy.git("reset", "--hard"));

describe("the tasks that `pnpm test` reruns", () => {
  /** Turbo replays a task whose hash it has seen. */
  async function hashes() {
    const plan = await copy.runs(
      "node",
      checkout.at("node_modules/turbo/bin/turbo"),
      "run",
      "test",
      "gate",
      "--dry=json",
    );
    const real = JSON.parse(plan).tasks.filter(({ command }) => command !== "<NONEXISTENT>");
    return Object.fromEntries(real.map(({ taskId, hash }) => [taskId, hash]));
  }

  let before;
  beforeAll(async () => void (before = await hashes()));

  async function rerunAfterEditing(...files) {
    for (const file of files) copy.writes(file, `${copy.has(file) ? copy.reads(file) : ""}\n`);
    const after = await hashes();
    return Object.keys(after).filter((task) => after[task] !== before[task]);
  }

  it("should be none after a run, or after a participant's work", async () => {
    const output = ["tools/cli/dist/main.js", "solutions/factories/.turbo/turbo-test.log", "work/packages/a.ts"];

    expect(await rerunAfterEditing(...output, "solutions/factories/node_modules/.vite/results.json")).toEqual([]);
  });

  it("should be a topic's gate after a change to a starter, and the lessons' test too after one to a lesson", async () => {
    const files = ["packages/factories/README.md", "packages/tell-dont-ask/02-method-chains/src/index.ts"];

    expect(await rerunAfterEditing(...files)).toEqual([
      "@redbar-lessons/examples#test",
      "@redbar-solutions/factories#gate",
      "@redbar-solutions/tell-dont-ask#gate",
    ]);
  });

  it("should be a topic's gate and specs after a change to a solution", async () => {
    const rerun = await rerunAfterEditing("solutions/tell-dont-ask/02-method-chains/src/index.ts");

    expect(rerun).toEqual(["@redbar-solutions/tell-dont-ask#gate", "@redbar-solutions/tell-dont-ask#test"]);
  });

  it("should be all that stand on the engine after a change to it", async () => {
    const rerun = await rerunAfterEditing("tools/mutation/src/index.ts");

    expect(rerun).toEqual(Object.keys(before).filter((task) => !/^@redbar\/(testkit|eslint-plugin)#/.test(task)));
  });

  it("should be a tool's own tests after a change to those", async () => {
    expect(await rerunAfterEditing("tools/mutation/spec/new.spec.ts")).toEqual(["@redbar/mutation#test"]);
  });
});

describe("a release", () => {
  it("should version the tools together and a topic alone, with changelogs in the changeset's words", async () => {
    const versionOf = (dir) => JSON.parse(copy.reads(`${dir}/package.json`)).version;
    await copy.git("rm", "--ignore-unmatch", ".changeset/*.md");
    symlinkSync(checkout.at("node_modules"), copy.at("node_modules"), "junction");
    const before = { tool: versionOf("tools/cli"), topic: versionOf("packages/factories") };
    copy.writes(".changeset/a.md", '---\n"@redbar/testkit": patch\n---\n\nMocks print their role.\n');
    copy.writes(".changeset/b.md", '---\n"@redbar-starters/protocols": patch\n---\n\nRule 2 is clearer.\n');

    await copy.runs("node", checkout.at("node_modules/@changesets/cli/bin.js"), "version");

    expect(versionOf("tools/cli")).not.toBe(before.tool);
    expect([versionOf("tools/testkit"), versionOf("packages/factories")]).toEqual([
      versionOf("tools/cli"),
      before.topic,
    ]);
    expect(copy.reads("tools/testkit/CHANGELOG.md")).toContain("\n- Mocks print their role.\n");
    expect(copy.reads("packages/protocols/CHANGELOG.md")).toContain("\n- Rule 2 is clearer.\n");
  });
});
