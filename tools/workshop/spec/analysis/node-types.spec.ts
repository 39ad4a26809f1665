import { builtinModules } from "node:module";
import { fileURLToPath } from "node:url";
import { describe, expect, it } from "vitest";
import { typeErrors } from "../../src/analysis/tasks.js";

const packagesFrom = [fileURLToPath(new URL("../..", import.meta.url))];
const linesWithErrors = (lines) =>
  typeErrors({ root: "/nowhere", packagesFrom, files: { "src/index.ts": lines.join("\n") } }).map(
    ({ line }) => lines[line - 1],
  );

describe("Node's types, read as they are needed", () => {
  it("should know every built-in module", () => {
    const names = builtinModules.filter((name) => !/^(_|node:|sys$)/.test(name));
    const imports = [...names, "test", "test/reporters"].map(
      (name, index) => `import * as m${index} from "node:${name}";`,
    );

    expect(linesWithErrors(imports)).toEqual([]);
  });

  it("should leave nothing untyped that a global or an import leads to", () => {
    const wrong = [
      "process.stdout.write(1);",
      'process.stdin.setRawMode("yes");',
      "Buffer.from([]).toString(1);",
      "new URL('').searchParams.get(1);",
      "setTimeout(() => {}).refresh(1);",
      "createGzip().pipe(1);",
      "spawn('ls').stdout.on(1);",
      "(await fetch('')).headers.get(1);",
    ];
    const imports = ['import { createGzip } from "zlib";', 'import { spawn } from "node:child_process";'];

    expect([...new Set(linesWithErrors([...imports, ...wrong]))]).toEqual(wrong);
  });

  // Each alone, since one error is enough to have all the types read.
  it.each([
    "Buffer.from([]).toString(1);",
    "setTimeout(() => {}).refresh(1);",
    "structuredClone([1]).push('two');",
    "new Blob([]).stream().getReader().releaseLock(atob(''));",
    "new Blob([atob(''), 1]);",
  ])("should refuse %s where little else of Node is used", (wrong) => {
    expect(linesWithErrors([wrong])).toEqual([wrong]);
  });

  it("should not call an expected error missing because a type was not read", () => {
    expect(linesWithErrors(["// @ts-expect-error no part", "new Blob([atob(''), 1]);"])).toEqual([]);
  });
});

describe("types that are seldom reached", () => {
  it.each([
    'import { expectTypeOf } from "vitest"; expectTypeOf(1).toEqualTypeOf<string>();',
    'import { bench } from "vitest"; bench("a", () => {}, { iterations: "many" });',
    'import { vi } from "vitest"; vi.mockObject({}, { spy: "yes" });',
    'import { expect } from "vitest"; expect.getState().snapshotState.save(1);',
    'new MessageEvent(atob("")).initEvent(1);',
  ])("should refuse %s", (wrong) => {
    expect(linesWithErrors([wrong])).toEqual([wrong]);
  });
});
