import { existsSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { beforeAll, describe, expect, it } from "vitest";
import { patternList } from "../../src/commands/mutate/flags.js";
import { mergeMutation } from "../../src/commands/merge/merge-mutation.js";
import { TimeLeft } from "../../src/commands/mutate/time-left.js";
import { aProject, mutate, redbar } from "./a-project.js";

const source = "export const sum = (a, b) => a + b;\nexport const isBig = (n) => n > 9;\n";
const specWith = (body: string) =>
  `import fs from "node:fs"; import { expect, it } from "vitest"; import { isBig, sum } from "./src/code.js";
  it("adds", () => expect(sum(1, 2)).toBe(3)); it("compares", async () => { ${body} });`;
const statusesIn = (file: string) =>
  JSON.parse(readFileSync(file, "utf8")).files["src/code.js"].mutants.map(({ status }) => status);

describe("the shards of a run", () => {
  const config = { concurrency: 1, reporters: ["dashboard"], timeoutMS: 1, thresholds: { break: 90 } };
  const root = aProject({
    "src/code.js": source,
    "code.spec.js": specWith("expect(isBig(10)).toBe(true);"),
    "stryker.conf.json": JSON.stringify(config),
  });
  const shard = (index: number) => path.join(root, `reports/mutation/shard-${index}-of-2.json`);
  const out = path.join(root, "merged");
  let runs;
  beforeAll(async () => {
    runs = await Promise.all(["1/2", "2/2"].map((part) => mutate(root, "--operators", "stryker", "--shard", part)));
  }, 600_000);

  it("should follow the config's reporters, name what they ignore, and leave the threshold to the merge", () => {
    expect(runs.map(({ status }) => status)).toEqual([0, 0]);
    expect(runs[0].stderr).toMatch(/reporters .* ignored: dashboard\.\n.*options .* ignored: timeoutMS\./);
    expect(existsSync(path.join(root, "reports/mutation/mutation.html"))).toBe(false);
  });

  it("should merge into one report, with annotations and a job summary", async () => {
    const { status, stdout } = await redbar(["merge", root, "--out", out, "--github"], {
      GITHUB_STEP_SUMMARY: path.join(root, "summary.md"),
      GITHUB_WORKSPACE: undefined,
    });

    expect(statusesIn(path.join(out, "mutation.json")).sort()).toEqual([
      ...Array(5).fill("Killed"),
      "Survived",
      "Survived",
    ]);
    expect(stdout).toMatch(/^::warning file=.*src\/code.js,line=2,title=Missed mutant%3A \w+::nothing fails when/m);
    expect(readFileSync(path.join(root, "summary.md"), "utf8")).toContain("5 of 7 mutants caught");
    expect(status).toBe(1);
  });

  it.each([
    ["Shard 2/2 is missing", undefined],
    ["are both shard 1/2", (text) => text.replace('"index":2', '"index":1')],
    ["not shards of one run", (text) => text.replace('"mutants":"', '"mutants":"other')],
    ["is damaged", (text) => text.slice(0, -9)],
    ["other.json is damaged", (text) => text.replace('"Killed"', '"killed"')],
  ])("should be refused with: %s", async (message, change) => {
    const other = path.join(root, "other.json");
    if (change) writeFileSync(other, change(readFileSync(shard(2), "utf8")));

    await expect(mergeMutation([shard(1), ...(change ? [other] : [])], { out })).rejects.toThrow(message);
  });
});

it.skipIf(process.platform === "win32")(
  "should write the report so far after Ctrl-C",
  async () => {
    const waits =
      'if (!isBig(10)) { fs.writeFileSync("waiting", ""); await new Promise((end) => setTimeout(end, 1e6)); }';
    const root = aProject({
      "src/code.js": source,
      "code.spec.js": specWith(waits),
      "vitest.config.js": "export default { test: { testTimeout: 1e6 } };",
    });
    const run = mutate(
      root,
      "--operators",
      "stryker",
      "--concurrency",
      "1",
      "--reporters",
      "json",
      "--mutate",
      "src/code.js:1-2",
    );
    await expect.poll(() => existsSync(path.join(root, "waiting")), { timeout: 100_000, interval: 5 }).toBe(true);

    run.child.kill("SIGINT");

    expect(await run).toMatchObject({ status: 130, stdout: expect.stringContaining("still to try") });
    expect(statusesIn(path.join(root, "reports/mutation/mutation.json"))).toEqual(
      expect.arrayContaining(["Killed", "Pending"]),
    );
  },
  600_000,
);

it("should part patterns at commas outside braces", () => {
  expect(patternList("src/{a,b}.ts, !c.ts:1-2", ["d"])).toEqual(["d", "src/{a,b}.ts", "!c.ts:1-2"]);
});

it("should tell the time left from the pace after the first moment", () => {
  const timeLeft = new TimeLeft();
  const told = [
    [0, 400],
    [1000, 410],
    [2000, 420],
  ].map(([now, done]) => timeLeft.at(now, done, 2220));
  expect(told).toEqual([undefined, undefined, "about 3 min left"]);
});
