import { spawnSync } from "node:child_process";
import { existsSync, realpathSync } from "node:fs";
import path from "node:path";
import { CannotRun } from "@redbar/mutation";
import { isInside } from "./libraries.js";
import { limits } from "./limits.js";

export type IsolationWish = "auto" | "required" | "off";

export type Isolation =
  /** Bubblewrap can limit the size of a folder from version 0.7. */
  | { isolated: true; bubblewrap: string; limitsScratch: boolean }
  /** `why` completes "Not isolated: …". */
  | { isolated: false; why: string };

/** What a sandbox sees of the disk, all of it read-only. */
export interface View {
  visible: readonly string[];
  /** Stays out of sight even where it lies in a visible folder. */
  hidden: readonly string[];
}

// What Node itself is linked against. All of /usr would be too much: containers keep their work in /usr/src.
const systemLibraries = [
  ...["/lib", "/lib64", "/usr/lib", "/usr/lib64", "/etc/ld.so.cache", "/usr/share/nodejs"],
  ...["/nix/store", "/home/linuxbrew/.linuxbrew"],
];

/** Tries bubblewrap out, since many machines have it and forbid the namespaces that it needs. */
export function findIsolation(mode: IsolationWish): Isolation {
  const isolation = mode === "off" ? notIsolated("it was turned off") : tryBubblewrap();
  if (isolation.isolated || mode !== "required") return isolation;
  throw new CannotRun(
    `Submissions can't be isolated: ${isolation.why}. On Debian or Ubuntu: sudo apt-get install bubblewrap. See docs/grading-safety.md.`,
  );
}

function tryBubblewrap(): Isolation {
  if (process.platform !== "linux") return notIsolated("bubblewrap runs on Linux alone");
  const bubblewrap = (process.env.PATH ?? "")
    .split(path.delimiter)
    .filter((folder) => path.isAbsolute(folder))
    .map((folder) => path.join(folder, "bwrap"))
    .find(existsSync);
  if (!bubblewrap) return notIsolated("bubblewrap is not installed");

  const run = (args: string[]) => spawnSync(bubblewrap, args, { encoding: "utf8", env: {}, timeout: 60_000 });
  const limitsScratch = /--size/.test(run(["--help"]).stdout ?? "");
  const trial = run([
    ...bubblewrapArguments({ visible: [], hidden: [] }, limitsScratch),
    process.execPath,
    "--version",
  ]);
  if (trial.status === 0) return { isolated: true, bubblewrap, limitsScratch };
  return notIsolated(`bubblewrap does not work here (${trial.stderr?.split("\n")[0] || trial.error?.message})`);
}

function notIsolated(why: string): Isolation {
  return { isolated: false, why };
}

/** Bubblewrap's arguments. `hosts` is a file that stands in for `/etc/hosts`. */
export function bubblewrapArguments({ visible, hidden }: View, limitsScratch: boolean, hosts?: string): string[] {
  const shown = [...systemLibraries, process.execPath, ...visible];
  const masked = hidden
    .filter(existsSync)
    .map((each) => realpathSync(each))
    .filter((each) => shown.some((folder) => isInside(each, folder)));
  return [
    ...["--unshare-all", "--die-with-parent", "--new-session", "--cap-drop", "ALL", "--hostname", "localhost"],
    ...(limitsScratch ? ["--size", String(limits.scratchBytes)] : []),
    ...["--tmpfs", "/tmp", "--chdir", "/tmp"],
    ...shown.flatMap((each) => ["--ro-bind-try", each, each]),
    ...masked.flatMap((each) => ["--tmpfs", each, "--remount-ro", each]),
    ...(hosts ? ["--ro-bind", hosts, "/etc/hosts"] : []),
    // Read-only, or an instructor who is root would lend the submission the kernel's settings.
    ...["--proc", "/proc", "--remount-ro", "/proc"],
    ...["--dev", "/dev", "--remount-ro", "/dev", "--remount-ro", "/"],
  ];
}
