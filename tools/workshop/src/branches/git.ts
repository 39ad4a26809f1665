import { spawnSync } from "node:child_process";
import { CannotRun } from "@redbar/mutation";

/** Inside a git hook these point at the hook's repository, whatever folder is named. */
const redirections = /^GIT_(DIR|WORK_TREE|INDEX_FILE|COMMON_DIR|OBJECT_DIRECTORY|NAMESPACE)$/;

/** The `git` command, in one folder. */
export class Git {
  constructor(private readonly dir: string) {}

  run(args: readonly string[], input?: Uint8Array): string {
    const { status, stdout, stderr } = this.spawn(args, input);
    if (status !== 0) throw new CannotRun(`git ${args[0]} failed in ${this.dir}:\n${stderr.trim()}`);
    return stdout;
  }

  /** For questions, where failing means "no". */
  ask(args: readonly string[]): string | undefined {
    const { status, stdout } = this.spawn(args);
    return status === 0 ? stdout.trim() : undefined;
  }

  private spawn(
    args: readonly string[],
    input?: Uint8Array,
  ): { status: number | null; stdout: string; stderr: string } {
    const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !redirections.test(name)));
    const result = spawnSync("git", ["-C", this.dir, ...args], { input, env, encoding: "utf8", maxBuffer: Infinity });
    if ((result.error as NodeJS.ErrnoException | undefined)?.code === "ENOENT")
      throw new CannotRun("This needs git, which is not on the PATH. Install it from https://git-scm.com.");
    return result;
  }
}
