import { spawnSync } from "node:child_process";
import type { Mutant } from "../mutants/mutant.js";
import { CannotRun } from "../runner/cannot-run.js";

interface Hunk {
  first: number;
  last: number;
}

const diffOptions = ["--relative", "--find-renames", "--no-color", "--no-ext-diff", "--no-textconv"];
const hunkOptions = ["--unified=0", "--inter-hunk-context=0", "--text", "--ignore-cr-at-eol"];

/** The lines of some files that are new since a git ref, whether committed, staged or only saved. */
export class ChangedLines {
  readonly #hunks = new Map<string, Hunk[]>();

  constructor(
    private readonly root: string,
    ref: string,
    files: readonly string[],
  ) {
    const base = this.#baseOf(ref);
    const tracked = new Set(this.#git("ls-files", "-z", "--recurse-submodules").split("\0"));
    for (const file of files) if (!tracked.has(file)) this.#hunks.set(file, [{ first: 1, last: Infinity }]);

    const entries = this.#git("diff", ...diffOptions, "--name-status", "-z", base, "--");
    for (const [, oldName, file = ""] of entries.matchAll(/(?:[RC]\d+\0([^\0]+)|[A-Z]\d*)\0([^\0]+)\0/g)) {
      if (!files.includes(file) || !tracked.has(file)) continue;
      const hunks = hunksIn(this.#git("diff", ...diffOptions, ...hunkOptions, base, "--", oldName ?? file, file));
      if (hunks.length > 0) this.#hunks.set(file, hunks);
    }
  }

  areIn(file: string): boolean {
    return this.#hunks.has(file);
  }

  /** A block counts by its first line alone, or each change would bring in every block around it. */
  touch({ file, operator, location: { start, end } }: Mutant): boolean {
    const lastLine = operator === "BlockStatement" ? start.line : end.line;
    return this.#hunks.get(file)?.some(({ first, last }) => first <= lastLine && start.line <= last) ?? false;
  }

  /** Where this branch left the ref, as in a pull request: what others have added to it since is not ours. */
  #baseOf(ref: string): string {
    this.#git("rev-parse", "--git-dir");
    const commit = this.#run("rev-parse", "--verify", "--quiet", "--end-of-options", `${ref}^{commit}`).stdout.trim();
    if (!commit)
      throw new CannotRun(
        `Git knows no commit "${ref}" in ${this.root}. Check the name. In CI, fetch it first (\`fetch-depth: 0\`).`,
      );
    return this.#run("merge-base", commit, "HEAD").stdout.trim() || commit;
  }

  #git(...args: string[]): string {
    const { status, stdout, stderr } = this.#run(...args);
    if (status === 0) return stdout;
    throw new CannotRun(`--since needs a git repository at ${this.root}, and git says: ${stderr.trim()}`);
  }

  #run(...args: string[]): { status: number | null; stdout: string; stderr: string } {
    const options = { cwd: this.root, encoding: "utf8", maxBuffer: 2 ** 28 } as const;
    const result = spawnSync("git", ["--literal-pathspecs", ...args], options);
    if (result.error)
      throw new CannotRun(`--since needs git, which could not run: ${result.error.message}. Install it.`);
    return result;
  }
}

function hunksIn(diff: string): Hunk[] {
  return [...diff.matchAll(/\n@@ -\S+ \+(\d+)(?:,(\d+))? @@/g)]
    .map(([, first, count = 1]) => ({ first: Number(first), last: Number(first) + Number(count) - 1 }))
    .filter(({ first, last }) => first <= last);
}
