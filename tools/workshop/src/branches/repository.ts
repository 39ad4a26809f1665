import { CannotRun } from "@redbar/mutation";
import { Git } from "./git.js";
import { author, type History, signatureOf, type Tip, type Tree } from "./history.js";

interface Ref {
  commit: string;
  committer: string;
  /** Where it is checked out, if anywhere. */
  worktree: string;
  message: string;
}

/** The repository that gets the branches. Only its objects and those branches are written. */
export class Repository {
  private readonly refs = new Map<string, Ref>();
  private readonly head: string | undefined;

  /** With `exactly`, a folder that merely lies inside a repository is refused. */
  static at(dir: string, { exactly }: { exactly: boolean }): Repository {
    const git = new Git(dir);
    const prefix = git.ask(["rev-parse", "--show-prefix"]);
    if (prefix === undefined || (exactly && prefix !== ""))
      throw new CannotRun(`${dir} is not a git repository. Run \`git init\` there, or name one with --repo.`);
    return new Repository(git);
  }

  private constructor(private readonly git: Git) {
    this.head = git.ask(["symbolic-ref", "HEAD"]);
    const format = "%(refname)%00%(objectname)%00%(committeremail)%00%(worktreepath)%00%(contents)%01";
    const listing = git.run(["for-each-ref", `--format=${format}`, "refs/heads", "refs/remotes/origin"]);
    for (const line of listing.split("\x01\n").filter(Boolean)) {
      const [name = "", commit = "", committer = "", worktree = "", message = ""] = line.split("\0");
      this.refs.set(name, { commit, committer, worktree, message });
    }
  }

  get hash(): string {
    return this.git.ask(["rev-parse", "--show-object-format"]) === "sha256" ? "sha256" : "sha1";
  }

  /** The local branches whose last commit Redbar made. */
  get generated(): string[] {
    return this.branches.filter((branch) => isGenerated(branch, this.local(branch)));
  }

  /** Why the branch may not be written, if it may not. */
  obstacleTo(branch: string): string | undefined {
    const clash = this.branches.find((other) => branch.startsWith(`${other}/`) || other.startsWith(`${branch}/`));
    if (clash)
      return `${clash} is a branch, so git has no room for ${branch.startsWith(clash) ? `${clash}/…` : branch}`;
    const [local, remote] = [this.local(branch), this.remote(branch)];
    if (local && !isGenerated(branch, local)) return `${branch} ends in a commit that Redbar did not make`;
    if (remote && !isGenerated(branch, remote)) return `origin/${branch} ends in a commit that Redbar did not make`;
    return undefined;
  }

  /** A fresh clone knows the branches only as `origin/…`. Going on from those keeps a push a fast-forward. */
  tipOf(branch: string): Tip | undefined {
    const [local, remote] = [this.local(branch)?.commit, this.remote(branch)?.commit];
    const isBehind = local && remote && local !== remote && this.descends(remote, local);
    const commit = isBehind ? remote : (local ?? remote);
    return commit === undefined ? undefined : { commit, tree: this.treeOf(commit) };
  }

  /** A commit that is yet to be written is no one's ancestor. */
  descends(commit: string, ancestor: string): boolean {
    return !ancestor.startsWith(":") && this.git.ask(["merge-base", "--is-ancestor", ancestor, commit]) !== undefined;
  }

  local(branch: string): Ref | undefined {
    return this.refs.get(`refs/heads/${branch}`);
  }

  /** A new repository's HEAD names a branch before that exists. */
  isCheckedOut(branch: string): boolean {
    const local = this.local(branch);
    const isBare = (): boolean => this.git.ask(["rev-parse", "--is-bare-repository"]) === "true";
    if (local) return local.worktree !== "" && !isBare();
    return this.head === `refs/heads/${branch}` && !isBare();
  }

  write(history: History): void {
    this.git.run(["fast-import", "--quiet", "--done"], history.stream());
  }

  private get branches(): string[] {
    return [...this.refs.keys()].flatMap((name) => /^refs\/heads\/(.+)/.exec(name)?.[1] ?? []);
  }

  private remote(branch: string): Ref | undefined {
    return this.refs.get(`refs/remotes/origin/${branch}`);
  }

  private treeOf(commit: string): Tree {
    const lines = this.git.run(["ls-tree", "-r", "-z", "--full-tree", commit]).matchAll(/(\d+) \w+ (\w+)\t([^\0]+)\0/g);
    return Object.fromEntries([...lines].map(([, mode, blob, file]) => [file, `${mode} ${blob}`])) as Tree;
  }
}

/** Amending or rebasing keeps the message and changes the committer, so both are looked at. */
function isGenerated(branch: string, ref: Ref | undefined): boolean {
  return ref?.committer === author.email && ref.message.split("\n").includes(signatureOf(branch));
}
