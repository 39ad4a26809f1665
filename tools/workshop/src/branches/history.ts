import { createHash } from "node:crypto";
import type { Contents } from "../folders/layout.js";

/** By path, each file's mode and blob, such as `100644 e69de29…`. */
export type Tree = Readonly<Record<string, string>>;

export interface Tip {
  /** An id, or a mark such as `:3` for a commit that is yet to be written. */
  commit: string;
  tree: Tree;
}

export const author = { name: "Redbar", email: "<branches@redbar.invalid>" };
export const signatureOf = (branch: string): string => `Redbar-Branch: ${branch}`;

/** Commits to be, as the input of `git fast-import`: one process writes them all, and needs no index or work tree. */
export class History {
  private readonly unsent = new Map<string, Uint8Array>();
  private readonly known = new Set<string>();
  private readonly parts: (string | Uint8Array)[] = [];
  private readonly commits = new Map<string, number>();
  private marks = 0;

  constructor(
    private readonly hash: string,
    private readonly now: Date,
  ) {}

  treeOf(contents: Contents): Tree {
    const entries = Object.entries(contents).map(([file, content]) => {
      const bytes = typeof content === "string" ? Buffer.from(content) : content;
      const blob = createHash(this.hash).update(`blob ${bytes.length}\0`).update(bytes).digest("hex");
      if (!this.known.has(blob)) this.unsent.set(blob, bytes);
      this.known.add(blob);
      return [file, `${file.startsWith("bin/") ? "100755" : "100644"} ${blob}`];
    });
    return Object.fromEntries(entries) as Tree;
  }

  commit(branch: string, subject: string, tree: Tree, parents: readonly Tip[]): Tip {
    for (const entry of Object.values(tree)) this.send(entry.split(" ")[1] ?? "");
    const commit = `:${++this.marks}`;
    const time = `${Math.floor(this.now.getTime() / 1000)} +0000`;
    this.parts.push(`commit refs/heads/${branch}\nmark ${commit}\ncommitter ${author.name} ${author.email} ${time}\n`);
    this.data(Buffer.from(`${subject}\n\n${signatureOf(branch)}\n`));
    this.parts.push(
      ...parents.map((parent, index) => `${index === 0 ? "from" : "merge"} ${parent.commit}\n`),
      "deleteall\n",
      ...Object.entries(tree).map(([file, entry]) => `M ${entry} ${JSON.stringify(file)}\n`),
    );
    this.commits.set(branch, this.commitsOn(branch) + 1);
    return { commit, tree };
  }

  point(branch: string, { commit }: Tip): void {
    this.parts.push(`reset refs/heads/${branch}\nfrom ${commit}\n`);
  }

  commitsOn(branch: string): number {
    return this.commits.get(branch) ?? 0;
  }

  stream(): Uint8Array {
    return Buffer.concat(
      [...this.parts, "done\n"].map((part) => (typeof part === "string" ? Buffer.from(part) : part)),
    );
  }

  private send(blob: string): void {
    const bytes = this.unsent.get(blob);
    if (!bytes) return;
    this.unsent.delete(blob);
    this.parts.push("blob\n");
    this.data(bytes);
  }

  private data(bytes: Uint8Array): void {
    this.parts.push(`data ${bytes.length}\n`, bytes, "\n");
  }
}
