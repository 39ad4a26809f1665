import { CannotRun, type Files } from "@redbar/mutation";
import type { Exercise } from "../exercises/exercise.js";
import { movedTo, pick, sameFiles } from "../exercises/files.js";
import type { Contents } from "../folders/layout.js";
import { History, type Tip, type Tree } from "./history.js";
import type { Repository } from "./repository.js";

export interface BranchOutcome {
  branch: string;
  outcome: "created" | "updated" | "unchanged";
  commits: number;
}

/** Plans branches, only ever adding commits, and writes them all or none. */
export class BranchWriter {
  private readonly history: History;
  private readonly tips = new Map<string, Tip>();
  private readonly obstacles = new Set<string>();

  constructor(private readonly repository: Repository) {
    this.history = new History(repository.hash, new Date());
  }

  /** A branch that holds just these files. */
  plain(branch: string, contents: Contents, subjects: { first: string; later: string }): Tip {
    const [tip, tree] = [this.open(branch), this.history.treeOf(contents)];
    if (tip && sameFiles(tip.tree, tree)) return this.close(branch, tip);
    return this.close(
      branch,
      this.history.commit(branch, tip ? subjects.later : subjects.first, tree, tip ? [tip] : []),
    );
  }

  /** The starter, then a commit an exercise. A newer starter is merged in, so that merging back stays a fast-forward. */
  solution(branch: string, starter: Tip, exercises: readonly Exercise[]): void {
    const former = this.open(branch);
    let tip = former ?? starter;
    if (former && !this.repository.descends(former.commit, starter.commit)) {
      const tree = exercises.reduce((merged, exercise) => withCode(merged, exercise, former.tree), starter.tree);
      tip = this.history.commit(branch, "Merge the newer starter", tree, [former, starter]);
    }
    for (const exercise of exercises) {
      const handouts = exercise.stages?.map(({ handout }) => handout) ?? [];
      const solved = Object.assign({}, ...handouts, exercise.answers?.solution) as Files;
      const answer = this.history.treeOf(movedTo(exercise.path, solved));
      const tree = withCode(tip.tree, exercise, answer);
      const isRevision = former && Object.keys(former.tree).some(isCodeOf(exercise));
      const subject = `${isRevision ? "Revise the solution of" : "Solve"} ${exercise.name}`;
      if (!sameFiles(tree, tip.tree)) tip = this.history.commit(branch, subject, tree, [tip]);
    }
    this.close(branch, tip);
  }

  write(): BranchOutcome[] {
    const outcomes = [...this.tips].map(([branch, tip]): BranchOutcome => {
      const before = this.repository.local(branch)?.commit;
      const outcome = before === undefined ? "created" : before === tip.commit ? "unchanged" : "updated";
      if (outcome !== "unchanged") {
        if (this.repository.isCheckedOut(branch)) this.obstacles.add(`${branch} is checked out`);
        this.history.point(branch, tip);
      }
      return { branch, outcome, commits: this.history.commitsOn(branch) };
    });
    if (this.obstacles.size > 0)
      throw new CannotRun(
        [
          "No branch was written:",
          ...[...this.obstacles].map((obstacle) => `  ${obstacle}`),
          "Rename a branch of your own with `git branch -m OLD NEW`, or leave one with `git switch`, and run this again.",
        ].join("\n"),
      );
    this.repository.write(this.history);
    return outcomes;
  }

  private open(branch: string): Tip | undefined {
    const obstacle = this.repository.obstacleTo(branch);
    if (obstacle) this.obstacles.add(obstacle);
    return this.repository.tipOf(branch);
  }

  private close(branch: string, tip: Tip): Tip {
    this.tips.set(branch, tip);
    return tip;
  }
}

const isCodeOf =
  ({ path }: Exercise) =>
  (file: string): boolean =>
    ["src", "spec", "stages"].some((part) => file.startsWith(`${path}/${part}/`));

/** The tree, with the exercise's code as another tree has it, if that has any. */
function withCode(tree: Tree, exercise: Exercise, other: Tree): Tree {
  const code = pick(other, isCodeOf(exercise));
  return Object.keys(code).length === 0 ? tree : { ...pick(tree, (file) => !isCodeOf(exercise)(file)), ...code };
}
