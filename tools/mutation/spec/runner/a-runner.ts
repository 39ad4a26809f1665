import { realpathSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll } from "vitest";
import { Runner } from "../../src/index.js";

export const runner = new Runner({
  settings: { kind: "plain", libraries: [] },
  workers: 1,
  memoryBytes: 300 * 2 ** 20,
});
afterAll(() => runner.close());

export const root = path.join(realpathSync.native(tmpdir()), "nowhere");
export const packagesFrom = [fileURLToPath(new URL("../..", import.meta.url))];

/** A run of `a.spec.ts`, which holds this text. */
export const runOf = (spec, changes = {}, files = {}) => ({
  version: { root, packagesFrom, files: { ...files, "a.spec.ts": spec }, subject: Object.keys(files) },
  specs: [{ path: "a.spec.ts" }],
  ...changes,
  limits: { cpuMs: 30_000, ...changes.limits },
});
