import { CannotRun } from "@redbar/mutation";
import { type Entry, loadCurriculum, select } from "../exercises/catalogue.js";
import { planFolder } from "../folders/plan-folder.js";
import type { Supply } from "../folders/init-folder.js";
import { inventoryFile, inventoryFormat } from "../folders/inventory.js";
import { filesOf, inventoryOf } from "../folders/layout.js";
import { vendoredPackages } from "../folders/packages/vendored.js";
import { bundledPackage } from "../folders/packages/release.js";
import { type BranchOutcome, BranchWriter } from "./branch-writer.js";
import type { Repository } from "./repository.js";

export interface Branches {
  written: BranchOutcome[];
  /** Generated earlier for a name that the workshop no longer has. They are left alone. */
  outdated: string[];
}

const packageBranch = "package";

/** `starter/<name>` and `solution/<name>` for each topic and exercise, or those named, and on request the branch to install from. */
export async function generateBranches(
  repository: Repository,
  { catalogue, cli }: Supply,
  { withPackage = false, names = [] }: { withPackage?: boolean; names?: readonly string[] } = {},
): Promise<Branches> {
  const curriculum = await loadCurriculum(catalogue, names);
  if (curriculum.exercises.some(({ answers }) => !answers))
    throw new CannotRun(
      "This workshop has no answers to make solution branches of. Run this in the workshop's checkout.",
    );
  const vendored = vendoredPackages(cli);
  const writer = new BranchWriter(repository);

  const isChosen = ({ name }: Entry): boolean => curriculum.exercises.some((each) => each.name === name);
  const wholeTopics = curriculum.topics.filter(({ name }) => select(catalogue, [name]).every(isChosen));
  for (const { name } of [...wholeTopics, ...curriculum.exercises]) {
    const exercises = curriculum.exercises.filter((exercise) => exercise.name === name || exercise.topic === name);
    const topics = curriculum.topics.filter((topic) => topic.name === exercises[0]?.topic);
    const layout = planFolder({ ...curriculum, topics, exercises }, [name], vendored);
    const contents = { ...filesOf(layout), [inventoryFile]: inventoryFormat.print(inventoryOf(layout)) };
    const subjects = { first: `Hand out ${name}`, later: `Update ${name}` };
    writer.solution(`solution/${name}`, writer.plain(`starter/${name}`, contents, subjects), exercises);
  }
  if (withPackage) {
    const subject = `Build Redbar ${vendored.version}`;
    const everything = await loadCurriculum({ ...catalogue, byDefault: undefined });
    writer.plain(packageBranch, bundledPackage(cli, everything), { first: subject, later: subject });
  }

  const written = writer.write();
  const current = [
    packageBranch,
    ...[...catalogue.topics, ...catalogue.entries].flatMap(({ name }) => [`starter/${name}`, `solution/${name}`]),
  ];
  return { written, outdated: repository.generated.filter((branch) => !current.includes(branch)) };
}
