import fs, { type Stats } from "node:fs";
import { syncBuiltinESMExports } from "node:module";
import path from "node:path";
import { fileURLToPath } from "node:url";
import type { Job } from "../spec-file-runner.js";
import { FileLog } from "./file-log.js";

// Taken before any spec runs, since one may replace them.
const { lstatSync, statSync, readdirSync, constants } = fs;
const { nextTick } = process;

type Options = string | number | { flag?: string | number; recursive?: boolean; force?: boolean } | null | undefined;
/** Whether a file has stayed as it is since before the dry run. */
type IsOld = (stats: Stats) => boolean;
/** Given a call's arguments, the first old file that it would destroy. */
type Danger = (args: unknown[], isOld: IsOld) => string | undefined;

const removed: Danger = ([target, options], isOld) =>
  firstOld(nameOf(target), isOld, fieldsOf(options as Options).recursive ?? false);
const overwritten: Danger = ([target], isOld) => {
  const stats = statSync(nameOf(target), { throwIfNoEntry: false });
  return stats?.isFile() && isOld(stats) ? nameOf(target) : undefined;
};
const written: Danger = (args, isOld) =>
  isExclusive(fieldsOf(args[2] as Options).flag) ? undefined : overwritten(args, isOld);

const dangers: Record<string, Danger> = {
  rm: removed,
  rmdir: removed,
  unlink: ([target], isOld) => removed([target], isOld),
  writeFile: written,
  appendFile: written,
  truncate: overwritten,
  open: (args, isOld) => (empties(args[1] as Options) ? overwritten(args, isOld) : undefined),
  rename: ([from, to], isOld) => (isOld(lstatSync(nameOf(from))) ? nameOf(from) : overwritten([to], isOld)),
  copyFile: ([, to, mode], isOld) => (Number(mode) & constants.COPYFILE_EXCL ? undefined : overwritten([to], isOld)),
  cp: ([from, to, options], isOld) => {
    if (fieldsOf(options as Options).force === false) return undefined;
    const inside = statSync(nameOf(from)).isDirectory() ? readdirSync(nameOf(from), { recursive: true }) : [""];
    return inside.map((file) => overwritten([path.join(nameOf(to), String(file))], isOld)).find(Boolean);
  },
};

/** For each function that changes the disk, the places of the arguments that name what it changes. */
const changedArguments: Record<string, number[]> = {
  ...Object.fromEntries(Object.keys(dangers).map((name) => [name, [0]])),
  ...{ mkdir: [0], mkdtemp: [0], rename: [0, 1], copyFile: [1], cp: [1], link: [1], symlink: [1] },
};

/**
 * Mutants run in the real project, where `rm(join(root, ".cache"))` may become `rm(join(root, ""))`. So a mutant may
 * not delete, move or overwrite a file that the dry run on correct code left alone, which the file's own times tell.
 */
export class FileGuard {
  /** The first file or folder that it saved in this run. */
  spared: string | undefined;
  #before: number | undefined;
  #log: FileLog | undefined;

  /** Must come before any library loads, since one may keep these functions. */
  constructor() {
    for (const name of Object.keys(changedArguments)) {
      this.#guard(fs, name, name, (error, args) => nextTick(args.at(-1) as () => void, error));
      this.#guard(fs.promises, name, name, (error) => Promise.reject(error));
      this.#guard(fs, `${name}Sync`, name, (error) => {
        throw error;
      });
    }
    syncBuiltinESMExports();
  }

  start({ mutant, fileLog, root }: Pick<Job, "mutant" | "fileLog" | "root">): void {
    this.#before = mutant?.sparesFilesBefore;
    this.spared = undefined;
    if (fileLog) this.#log ??= new FileLog(fileLog, root);
  }

  #guard(owner: object, key: string, name: string, refuse: (error: Error, args: unknown[]) => unknown): void {
    const guarded = new Proxy(Reflect.get(owner, key) as () => unknown, {
      apply: (act, self, args: unknown[]): unknown => {
        const file = this.#endangered(name, args);
        if (file === undefined) {
          this.#logChanges(name, args);
          return Reflect.apply(act, self, args);
        }
        this.spared ??= path.resolve(file);
        const message = `EACCES: Redbar keeps a mutant from changing what correct code leaves alone, ${key} '${file}'`;
        return refuse(Object.assign(new Error(message), { code: "EACCES", path: file }), args);
      },
    });
    Reflect.set(owner, key, guarded);
  }

  #logChanges(name: string, args: unknown[]): void {
    if (!this.#log || (name === "open" && !writes(args[1] as Options))) return;
    try {
      for (const index of changedArguments[name] ?? []) this.#log.add(nameOf(args[index]), name === "mkdtemp");
    } catch {
      // It is no path that Node could change either.
    }
  }

  #endangered(name: string, args: unknown[]): string | undefined {
    const before = this.#before;
    if (before === undefined) return undefined;
    try {
      // A disk's clock lags by a tick, and on some disks a tick is two seconds.
      return dangers[name]?.(args, ({ ctimeMs }) => ctimeMs + (ctimeMs % 1000 === 0 ? 2000 : 20) < before);
    } catch {
      // No such file, or no path at all: Node's own answer is the right one.
      return undefined;
    }
  }
}

function firstOld(target: string, isOld: IsOld, recursive: boolean): string | undefined {
  const stats = lstatSync(target, { throwIfNoEntry: false });
  if (!stats?.isDirectory()) return stats && isOld(stats) ? target : undefined;
  const holdsOld = (name: string): boolean => {
    try {
      return firstOld(path.join(target, name), isOld, true) !== undefined;
    } catch {
      // One folder that can't be read must not leave the rest unguarded.
      return true;
    }
  };
  return recursive && readdirSync(target).some(holdsOld) ? target : undefined;
}

function nameOf(target: unknown): string {
  if (typeof target === "object" && target && "href" in target) return fileURLToPath(String(target.href));
  return typeof target === "string" || Buffer.isBuffer(target) ? String(target) : "";
}

function fieldsOf(options: Options): Extract<Options, object> {
  return (typeof options === "object" && options) || {};
}

function isExclusive(flag: Options): boolean {
  return typeof flag === "number" ? (flag & constants.O_EXCL) !== 0 : typeof flag === "string" && flag.includes("x");
}

function writes(flag: Options): boolean {
  return typeof flag === "number" ? (flag & constants.O_CREAT) !== 0 : typeof flag === "string" && /[wa]/.test(flag);
}

function empties(flag: Options): boolean {
  if (isExclusive(flag)) return false;
  return typeof flag === "number" ? (flag & constants.O_TRUNC) !== 0 : typeof flag === "string" && flag.includes("w");
}
