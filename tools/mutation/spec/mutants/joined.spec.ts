import { mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { afterEach, beforeEach, describe, expect, it } from "vitest";
import { importJoined } from "../../src/mutants/stryker/joined.js";

let folder, entry, cache;
beforeEach(() => {
  folder = mkdtempSync(path.join(tmpdir(), "redbar-joined-"));
  [entry, cache] = [path.join(folder, "entry.mjs"), path.join(folder, "cache", "joined")];
  writeFileSync(entry, 'export { value } from "./part.mjs";');
  writeFileSync(path.join(folder, "part.mjs"), "export const value = 7;");
});
afterEach(() => rmSync(folder, { recursive: true }));

const valueAfterJoining = async () => {
  const { modules, saveBytecode } = await importJoined([entry], cache);
  saveBytecode();
  return modules[0].value;
};

describe("libraries that are joined into one file", () => {
  it("should be read from that file from then on", async () => {
    expect(await valueAfterJoining()).toBe(7);
    rmSync(entry);

    expect(await valueAfterJoining()).toBe(7);
  });

  it("should be imported as they are when no cache can be made", async () => {
    writeFileSync(path.dirname(cache), "a file in the folder's place");

    expect(await valueAfterJoining()).toBe(7);
  });

  it.each([
    ["code", /\.cjs$/, "not ( code"],
    ["code, cut to nothing", /\.cjs$/, ""],
    ["bytecode", /-\d+$/, "not bytecode"],
  ])("should load in spite of damaged %s", async (_, name, damage) => {
    await valueAfterJoining();
    const file = readdirSync(path.dirname(cache)).find((each) => name.test(each));
    writeFileSync(path.join(path.dirname(cache), file), damage);

    expect(await valueAfterJoining()).toBe(7);
  });
});
