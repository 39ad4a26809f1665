import { existsSync } from "node:fs";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { packageFolder } from "../../src/checks/spec-runner.js";
import { parseReply } from "../../src/sandbox/messages.js";
import { Sandbox } from "../../src/sandbox/sandbox.js";
import { SandboxProcess } from "../../src/sandbox/sandbox-process.js";

function aSandboxRunning(tests) {
  const sandbox = new Sandbox({ isolated: false, why: "it was turned off" }, { visible: [], hidden: [] });
  onTestFinished(() => sandbox.close());
  const files = { "a.spec.ts": `import { it } from "vitest";\n${tests}` };
  const version = { root: sandbox.place("work", files), files, packagesFrom: [packageFolder("@redbar/testkit")] };
  const run = sandbox.run({ version, specs: [{ path: "a.spec.ts" }], limits: { cpuMs: 60_000 }, detailed: true });
  return { sandbox, run };
}

describe("a sandbox", () => {
  it("should stop a spec that reports without measure, and leave no scratch folder", async () => {
    const { sandbox, run } = aSandboxRunning(`it("x".repeat(9_000_000), () => {});`);

    await expect(run).rejects.toThrow("reported more than 8 MB");
    await sandbox.close();
    expect(existsSync(sandbox.folder)).toBe(false);
  });

  it("should stop a spec with more tests than anyone writes", async () => {
    const { run } = aSandboxRunning(`for (let n = 0; n < 1001; n++) it("passes", () => {});`);

    await expect(run).rejects.toThrow("has more than 1000 tests");
  });

  it("should end on Windows even when taskkill fails", async () => {
    const sandbox = new SandboxProcess({ isolated: false, why: "it was turned off" }, { visible: [], hidden: [] });
    onTestFinished(() => void (vi.restoreAllMocks(), vi.unstubAllEnvs()));
    vi.spyOn(process, "platform", "get").mockReturnValue("win32");
    vi.stubEnv("PATH", "");

    await sandbox.destroy();

    expect(sandbox.child.exitCode ?? sandbox.child.signalCode).not.toBeNull();
  });

  it.each([
    "",
    "done",
    '{"id":1}',
    '{"id":1,"result":{"tests":[{"id":"a","file":"a","titles":[{}]}],"suiteFailures":[]}}',
  ])("should not take %j for a report", (line) => {
    expect(parseReply(line)).toBeUndefined();
  });
});
