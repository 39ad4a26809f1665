import { spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll } from "vitest";

export const here = (file: string) => fileURLToPath(new URL(file, import.meta.url));
const outer = mkdtempSync(path.join(tmpdir(), "redbar-mutate-"));
afterAll(() => rmSync(outer, { recursive: true, force: true, maxRetries: 5 }));

/** No project here has Vitest installed, so each runs on Redbar's own. */
export function aProject(files: Record<string, string>, base?: string) {
  const root = mkdtempSync(path.join(outer, "project "));
  if (base) cpSync(base, root, { recursive: true });
  for (const [file, text] of Object.entries(files)) {
    mkdirSync(path.dirname(path.join(root, file)), { recursive: true });
    writeFileSync(path.join(root, file), text);
  }
  return root;
}

export const mutate = (...args: string[]) => redbar(["mutate", ...args]);

export function redbar(args: string[], env = {}) {
  const child = spawn(process.execPath, [here("../../bin/redbar.js"), ...args], {
    cwd: outer,
    env: { ...process.env, NO_COLOR: "1", ...env },
  });
  const printed = { stdout: "", stderr: "" };
  for (const name of ["stdout", "stderr"])
    child[name].setEncoding("utf8").on("data", (text) => (printed[name] += text));
  return Object.assign(
    once(child, "close").then(([status]) => ({ status, ...printed })),
    { child },
  );
}
