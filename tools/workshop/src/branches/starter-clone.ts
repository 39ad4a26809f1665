import { existsSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { Git } from "./git.js";

export interface RemoteBranch {
  url: string;
  branch: string;
}

/** The starter branch that a clone follows, if it follows one. */
export function upstreamOf(root: string): RemoteBranch | undefined {
  if (!existsSync(path.join(root, ".git"))) return undefined;
  const git = new Git(root);
  const head = git.ask(["symbolic-ref", "HEAD"]) ?? "HEAD";
  const upstream = git.ask(["for-each-ref", "--format=%(upstream:remotename) %(upstream:remoteref)", head]);
  const [, remote, branch] = /^(\S+) refs\/heads\/(starter\/\S+)$/.exec(upstream ?? "") ?? [];
  const url = remote && git.ask(["remote", "get-url", "--", remote]);
  return url && branch ? { url, branch } : undefined;
}

/** Lends out a fresh clone. A relative URL is taken from `cwd`. */
export async function withClone<T>(cwd: string, from: RemoteBranch, use: (clone: string) => Promise<T>): Promise<T> {
  const clone = mkdtempSync(path.join(tmpdir(), "redbar-update-"));
  try {
    new Git(cwd).run(["clone", "--quiet", "--depth=1", `--branch=${from.branch}`, "--", from.url, clone]);
    return await use(clone);
  } finally {
    rmSync(clone, { recursive: true, force: true, maxRetries: 5 });
  }
}
