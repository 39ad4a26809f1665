import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { stripVTControlCharacters } from "node:util";
import { describe, expect, it } from "vitest";
import { annotations, jobSummary } from "../src/commands/check/github.js";
import { verdictView } from "../src/terminal/verdict-view.js";
import { aCheckout } from "./a-checkout.js";

const names = ["compiles", "passes", "behaves", "fair", "catches", "clean"];

describe("redbar check", () => {
  it("should grade any folder, however its files were saved, and write nothing there", async () => {
    const { root, write, run } = aCheckout();
    const solution = path.join(root, "solutions/protocols/01-data-dispatch");
    const files = ["src/index.ts", "src/channel.ts", "src/data-dispatch.ts", "spec/data-dispatch.spec.ts"];
    files.forEach((file, index) => {
      const text = `\ufeff${readFileSync(path.join(solution, file), "utf8").replaceAll("\n", "\r\n")}`;
      write(`Ann #2/${file}`, Buffer.from(text, index % 2 ? "utf16le" : "utf8"));
    });

    const { status, stdout } = await run(["check", "data-dispatch", "--from", "Ann #2", "--json"]);

    expect(JSON.parse(stdout)).toMatchObject({
      schema: "redbar/check/v1",
      exercise: "data-dispatch",
      done: true,
      checks: names.map((name) => ({ name, status: "passed", findings: [] })),
      faults: { caught: 9, total: 9 },
      mutants: { killed: 10, total: 10 },
    });
    expect(status).toBe(0);
    expect(readdirSync(path.join(root, "Ann #2"), { recursive: true })).toHaveLength(files.length + 2);
  });

  it("should advise on code that no test needs, unless it is to be quick", async () => {
    const { root, write, run } = aCheckout();
    const solution = path.join(root, "solutions/protocols/01-data-dispatch");
    for (const file of ["src/index.ts", "src/channel.ts", "src/data-dispatch.ts", "spec/data-dispatch.spec.ts"])
      write(`mine/${file}`, readFileSync(path.join(solution, file)));
    write("mine/src/spare.ts", "export const twice = (n: number): number => n + n;\n");
    const verdict = async (...flags) =>
      JSON.parse((await run(["check", "data-dispatch", "--from", "mine", "--json", ...flags])).stdout);

    const whole = await verdict();

    expect(whole).toMatchObject({ done: true, advice: [{ code: "unneeded-code", file: "src/spare.ts", line: 1 }] });
    expect(await verdict("--quick")).toEqual({ ...whole, advice: [] });
  });

  it("should put the first thing to fix on top, and note progress for `list`", async () => {
    const { root, write, run } = aCheckout();

    const before = await run(["check"]);
    for (const file of ["src/data-dispatch.ts", "spec/data-dispatch.spec.ts"])
      write(
        `work/packages/protocols/01-data-dispatch/${file}`,
        readFileSync(path.join(root, "solutions/protocols/01-data-dispatch", file)),
      );
    const after = await run(["check", "protocols"]);
    const listed = await run(["list", "--json"]);

    expect(before.stdout.split("\n").slice(0, 4)).toEqual([
      "data-dispatch  not done: passes fails",
      "",
      '  The test "should send the data through the channel" fails.',
      "  work/packages/protocols/01-data-dispatch/src/data-dispatch.ts:7",
    ]);
    expect([before.status, after.status]).toEqual([1, 0]);
    expect(JSON.parse(listed.stdout).exercises).toMatchObject([
      {
        name: "data-dispatch",
        topic: "protocols",
        kind: "build",
        path: "packages/protocols/01-data-dispatch",
        done: true,
      },
    ]);
  });

  it.each([
    [["data-dispach"], 'Did you mean "data-dispatch"?'],
    [["data-dispatch", "--from", "nowhere"], "nowhere does not exist"],
    [["--from", ".", "--solution"], "not both"],
    [["--jsno"], "Did you mean --json?"],
  ])("should explain why it can't run with %j", async (args, reason) => {
    const { status, stdout, stderr } = await aCheckout().run(["check", ...args]);

    expect({ status, stdout }).toEqual({ status: 2, stdout: "" });
    expect(stderr).toContain(reason);
    expect(stderr).not.toMatch(/^\s+at /m);
  });
});

describe("a verdict", () => {
  const finding = {
    message: `The test "\u001b[2J<script>*a*\n::warning::b" ${"goes on ".repeat(20)}`,
    remedy: "Mend it.",
    detail: `${"x".repeat(300)}\n`.repeat(50),
    file: "spec/a,b.spec.ts",
    line: 3,
  };
  const checks = names.map((name) => ({
    name,
    status: "failed",
    summary: "9 flaws",
    findings: Array(9).fill(finding),
  }));
  const verdict = { exercise: "data-dispatch", done: false, checks, advice: [finding] };

  it("should fit one screen, whatever it holds, and let no text steer the terminal", () => {
    const lines = verdictView(verdict, { columns: 80, rows: 23 }, "work");

    expect(lines.length).toBeLessThanOrEqual(23);
    expect(lines.join("\n")).not.toContain("[2J");
    expect(Math.max(...lines.map((line) => stripVTControlCharacters(line).length))).toBeLessThanOrEqual(80);
    expect(lines.at(-1)).toContain("54 more");
  });

  it("should stay text in GitHub's annotations and job summary", () => {
    const results = [{ verdict, dir: "packages/x" }];

    expect(annotations(results)).toHaveLength(10);
    expect(annotations(results)[0]).toMatch(
      /^::error file=packages\/x\/spec\/a%2Cb\.spec\.ts,line=3,title=data-dispatch%3A compiles::[^\n]*$/,
    );
    expect(jobSummary(results)).toContain("| data-dispatch | ✗ failed |");
    expect(jobSummary(results)).not.toMatch(/<script>|\*a\*/);
  });
});
