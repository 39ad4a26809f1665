import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { expect, onTestFinished, vi } from "vitest";
import { checkout } from "../../spec/participant/small-workshop.js";

const patience = { timeout: 240_000, interval: 100 };
let terminals = 0;

/** A real terminal of 80 by 24 with a shell in it, on a tmux server of its own. */
export function aTerminal(cwd, env = {}) {
  const server = `redbar-${process.pid}-${++terminals}`;
  const tmux = (...args) =>
    execFileSync("tmux", ["-L", server, "-u", "-f", "/dev/null", ...args], { encoding: "utf8", stdio: "pipe" });
  const settings = {
    PS1: "$ ",
    NO_COLOR: "",
    FORCE_COLOR: "0",
    REDBAR_TERMINAL: server,
    BIN: path.join(checkout, "tools/cli/bin/redbar.js"),
    ...env,
  };
  const variables = Object.entries(settings).flatMap(([name, value]) => ["-e", `${name}=${value}`]);
  tmux("new-session", "-d", "-x", "80", "-y", "24", "-c", cwd, ...variables, "bash --norc");

  let isOpen = true;
  const terminal = {
    screen: (...flags) => tmux("capture-pane", "-p", ...flags),
    shows: (wanted) => vi.waitFor(() => expect(terminal.screen()).toMatch(wanted), patience),
    presses: (...keys) => tmux("send-keys", ...keys),
    runs: (args) => terminal.presses(`clear; "${process.execPath}" "$BIN" ${args}; echo "exit $?"`, "Enter"),
    pastes: (text) => (tmux("set-buffer", text), tmux("paste-buffer", "-p")),
    resizes: (columns, rows) => tmux("resize-window", "-x", String(columns), "-y", String(rows)),
    closes: () => isOpen && ((isOpen = false), tmux("kill-server")),

    /** Every Node process that was started from this terminal, wherever it has moved to since. */
    processes: () =>
      readdirSync("/proc").flatMap((pid) => {
        try {
          const read = (file) => readFileSync(`/proc/${pid}/${file}`, "utf8");
          const isOurs = /^\d+$/.test(pid) && read("environ").includes(`REDBAR_TERMINAL=${server}\0`);
          return isOurs && !read("cmdline").startsWith("bash") ? [{ pid: Number(pid), line: read("cmdline") }] : [];
        } catch {
          return [];
        }
      }),
    leavesNoProcess: () => vi.waitFor(() => expect(terminal.processes()).toEqual([]), patience),

    /** The shell's own screen, a cursor, wrapping, and typed lines echoed. */
    async isRestored() {
      expect(tmux("display", "-p", "#{alternate_on} #{cursor_flag} #{wrap_flag}").trim()).toBe("0 1 1");
      terminal.presses("stty -a | grep -ow -e -*icanon -e -*echo | xargs echo modes", "Enter");
      await terminal.shows("modes icanon echo");
    },
  };
  onTestFinished(() => void terminal.closes());
  return terminal;
}
