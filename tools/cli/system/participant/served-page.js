import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { createInterface } from "node:readline";
import { launchChromium } from "../chromium.js";

const checkout = path.resolve(import.meta.dirname, "../../../..");
const redbar = path.join(checkout, "tools/cli/bin/redbar.js");

/** A new participant folder, `start --web` with no terminal, and its page. `exercise` is such as `protocols/01-name`. */
export async function aServedPage(exercise, pageOptions) {
  const folder = realpathSync(mkdtempSync(path.join(tmpdir(), "Ann [late] é-")));
  const dir = path.join(folder, "packages", exercise);
  execFileSync(process.execPath, [redbar, "init", folder], { cwd: checkout });
  const options = { cwd: folder, stdio: ["ignore", "pipe", "inherit"] };
  const server = spawn(process.execPath, [redbar, "start", path.basename(exercise), "--web"], options);
  const exited = once(server, "exit");
  const [line] = await once(createInterface(server.stdout), "line");
  const browser = await launchChromium();
  const page = await browser.newPage(pageOptions);
  page.setDefaultTimeout(180_000);
  const stop = async () => (server.kill(), (await exited)[0]);
  return {
    page,
    address: /http\S+/.exec(line)[0],
    dir,
    solution: (file) => readFileSync(path.join(checkout, "solutions", exercise, file), "utf8"),
    saves: (file, text) => writeFileSync(path.join(dir, file), text),
    /** Returns the exit status. */
    stop,
    async remove() {
      await Promise.all([browser.close(), stop()]);
      rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
    },
  };
}
