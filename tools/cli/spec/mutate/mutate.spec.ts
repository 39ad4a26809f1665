import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import { beforeAll, describe, expect, it } from "vitest";
import { survivorsView } from "../../src/commands/mutate/survivors-view.js";
import { mutationPage } from "../../src/html/mutation-page.js";
import { aProject, here, mutate } from "./a-project.js";

const greenhouse = here("fixtures/greenhouse");
const config = 'console.log("config is read"); export default { test: { include: ["spec/*.spec.ts"] } };';

describe("a lazy spec that satisfies Stryker", () => {
  const root = aProject(
    { "vitest.config.js": config, "stryker.conf.json": '{ "thresholds": { "break": 90 } }' },
    greenhouse,
  );
  let run, report, survivors;
  beforeAll(async () => {
    run = await mutate(root, "--json");
    report = JSON.parse(run.stdout);
    survivors = Object.values(report.files).flatMap(({ mutants }) =>
      mutants.filter(({ status }) => status !== "Killed"),
    );
  }, 600_000);

  it("should leave a survivor of each protocol operator, and of no other", () => {
    expect([...new Set(survivors.map(({ mutatorName }) => mutatorName))].sort()).toEqual([
      ...["ArgumentSwap", "AwaitRemoval", "CallOrder", "CallRemoval", "CallRepeat", "CleanupOnSuccessOnly"],
      ...["ErrorSwallowed", "FirstOnly", "NumberOffByOne", "StopOnError", "WrongRecipient"],
    ]);
  });

  it("should fall short of the project's threshold", () => {
    expect(run.status).toBe(1);
    expect(run.stderr).toContain("under the `break` threshold of 90%");
  });

  it("should keep progress, notes and the config's own output off standard output", () => {
    for (const text of ["mutants tried", "Vitest is not installed here", "config is read"])
      expect(run.stderr).toContain(text);
  });

  it("should have each survivor told in words, with its lines", () => {
    expect(survivorsView(report, 100, "").join("\n")).toContain(
      [
        "✗ nothing fails when `14` becomes `15` in `timer.remind(14, this.species)`",
        `  ${path.normalize("src/crew.ts")}:57:18  [NumberOffByOne]`,
        "    56 │   plan(timer: Timer): void {",
        "  - 57 │     timer.remind(14, this.species);",
        "  +    │     timer.remind(15, this.species);",
        "    58 │   }",
      ].join("\n"),
    );
  });

  it("should get an HTML page that holds the same report", () => {
    expect(dataIn(readFileSync(path.join(root, "reports/mutation/mutation.html"), "utf8")).report).toEqual(report);
  });
});

it("should find no survivor under a thorough spec", async () => {
  const thorough = readFileSync(path.join(greenhouse, "thorough/crew.spec.ts"), "utf8");
  const root = aProject({ "vitest.config.js": config, "spec/crew.spec.ts": thorough }, greenhouse);

  const { status, stdout } = await mutate(root, "--operators", "protocol");

  expect(stdout).toMatch(/^100% {2}(\d+) of \1 mutants caught.*\nReport: .*mutation.html\n$/);
  expect(status).toBe(0);
});

const code = { "src/one.js": "export const one = () => 1;" };

it("should exit 2 and name the test when the suite is red", async () => {
  const spec =
    'import { describe, expect, it } from "vitest";\ndescribe("one", () => it("is two", () => expect(1).toBe(2)));';

  const { status, stdout, stderr } = await mutate(aProject({ ...code, "one.spec.js": spec }), "--operators", "stryker");

  expect(stderr).toContain(
    "The suite is red before any mutant is switched on:\n\n  one.spec.js:2 > one > is two\n    expected 1 to be 2",
  );
  expect({ status, stdout }).toEqual({ status: 2, stdout: "" });
});

it("should exit 2 when there is no such folder", async () => {
  expect(await mutate("nowhere")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("nowhere is not a folder"),
  });
});

describe.skipIf(process.platform === "win32")("a run that is stopped in a test that loops", () => {
  const files = {
    ...code,
    "vitest.config.js": 'export default { test: { globalSetup: "./global.js" } };',
    "global.js": 'import fs from "node:fs"; export const teardown = () => fs.writeFileSync("torn-down", "");',
    "one.spec.js": `import { spawn } from "node:child_process"; import fs from "node:fs"; import { it } from "vitest";
      it("loops", () => {
        const { pid } = spawn(process.execPath, ["-e", "setTimeout(() => {}, 200_000)"]);
        fs.writeFileSync("pids.part", JSON.stringify([process.pid, pid]));
        fs.renameSync("pids.part", "pids");
        for (;;) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 10);
      });`,
  };

  it.each(["SIGINT", "SIGKILL"])("should leave no process after %s", async (signal) => {
    const root = aProject(files);
    const run = mutate(root, "--operators", "stryker");
    await expect.poll(() => existsSync(path.join(root, "pids")), { timeout: 100_000 }).toBe(true);

    run.child.kill(signal);

    expect((await run).status).toBe(signal === "SIGINT" ? 130 : null);
    expect(existsSync(path.join(root, "torn-down"))).toBe(signal === "SIGINT");
    const pids = JSON.parse(readFileSync(path.join(root, "pids"), "utf8"));
    await expect.poll(() => pids.filter(isRunning), { timeout: 30_000 }).toEqual([]);
  });
});

it("should keep users' text as text, in the page and in the terminal", () => {
  const text = "</script><!--<img src=x onerror=alert(1)>\x1b[2J";
  const location = { start: { line: 1, column: 1 }, end: { line: 1, column: 2 } };
  const mutant = { id: "1", mutatorName: "X", status: "Survived", location, replacement: text, description: text };
  const report = { files: { [text]: { source: text, mutants: [mutant] } } };

  const page = mutationPage(report, text);

  expect(page).not.toContain("<img src=x");
  expect(dataIn(page)).toEqual({ report, title: text });
  expect(survivorsView(report, 100, "").join()).not.toContain("\x1b[2J");
});

function dataIn(page: string) {
  return JSON.parse(/<script type="application\/json" id="data">(.*?)<\/script>/s.exec(page)[1]);
}

function isRunning(pid: number) {
  try {
    process.kill(pid, 0);
    // In a container with no init, a process that has ended stays listed as a zombie.
    return !existsSync("/proc/self") || !/\) Z /.test(readFileSync(`/proc/${pid}/stat`, "utf8"));
  } catch {
    return false;
  }
}
