import { execFile } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { expect, it } from "vitest";

const engine = fileURLToPath(new URL("../../../mutation", import.meta.url));
/** Vitest 5 needs Node 22. `.ci/run` names one where its own is older. */
const newerNode = parseInt(process.versions.node) >= 22 ? process.execPath : process.env.REDBAR_NEWER_NODE;

// The engine's own specs hold the verdicts, and run on Vitest 4. Here their projects get another Vitest.
it.for([
  ["3.2", process.execPath],
  ["5", newerNode],
])("should give the same verdicts from warm workers on Vitest %s", async ([version, node], context) => {
  context.skip(!node, "Set REDBAR_NEWER_NODE to the path of a Node 22 or later.");
  const packages = mkdtempSync(path.join(tmpdir(), "redbar-vitest-"));
  context.onTestFinished(() => rmSync(packages, { recursive: true, force: true }));
  const devDependencies = { vitest: version, jsdom: "26" };
  writeFileSync(path.join(packages, "package.json"), JSON.stringify({ devDependencies }));
  const env = { ...process.env, PATH: path.dirname(node) + path.delimiter + process.env.PATH };
  await promisify(execFile)("npm", ["install", "--no-audit", "--no-fund"], { cwd: packages, env });

  const specs = ["verdicts", "real-projects"].map((name) => `spec/project/${name}.spec.ts`);
  const { stdout } = await promisify(execFile)(
    node,
    ["node_modules/vitest/vitest.mjs", "run", "--reporter=json", ...specs],
    { cwd: engine, env: { ...env, REDBAR_TEST_PACKAGES: packages } },
  ).catch((failed) => failed);

  const { testResults, numPassedTests, numTotalTests } = JSON.parse(stdout);
  const failures = testResults.flatMap((file) => [
    ...(file.message ? [file.message] : []),
    ...file.assertionResults.flatMap((test) => test.failureMessages),
  ]);
  expect(failures).toEqual([]);
  expect([testResults.length, numPassedTests]).toEqual([specs.length, numTotalTests]);
});
