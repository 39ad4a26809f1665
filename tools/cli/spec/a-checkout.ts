import { execFile } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { onTestFinished } from "vitest";

const repository = path.resolve(import.meta.dirname, "../../..");

/** A workshop that has data-dispatch alone, and the built command to run in it. */
export function aCheckout() {
  const root = realpathSync(mkdtempSync(path.join(tmpdir(), "redbar [checkout] é ")));
  onTestFinished(() => rmSync(root, { recursive: true, force: true }));
  const write = (file, text) => {
    mkdirSync(path.dirname(path.join(root, file)), { recursive: true });
    writeFileSync(path.join(root, file), text);
  };
  for (const side of ["packages", "solutions"])
    for (const part of ["01-data-dispatch", "package.json", "tsconfig.json"])
      cpSync(path.join(repository, side, "protocols", part), path.join(root, side, "protocols", part), {
        recursive: true,
      });
  write("packages/protocols/README.md", "# Protocols\n");
  write("pnpm-workspace.yaml", "");

  const run = (args, env = {}) =>
    new Promise((resolve) => {
      const options = { cwd: root, env: { ...process.env, NO_COLOR: "1", ...env } };
      execFile(
        process.execPath,
        [path.join(repository, "tools/cli/bin/redbar.js"), ...args],
        options,
        (error, stdout, stderr) => resolve({ status: error?.code ?? 0, stdout, stderr }),
      );
    });
  return { root, write, run };
}
