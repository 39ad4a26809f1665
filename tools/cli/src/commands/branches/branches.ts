import path from "node:path";
import { type Branches, generateBranches, Repository } from "@redbar/workshop/distribution";
import { type ExitStatus, exitStatus } from "../../exit-status.js";
import { inert, print } from "../../terminal/text.js";
import { supply } from "../init/supply.js";

export async function branches(names: string[], options: { repo?: string; package?: boolean }): Promise<ExitStatus> {
  const repository = Repository.at(path.resolve(options.repo ?? "."), { exactly: options.repo !== undefined });
  const generated = await generateBranches(repository, supply(), { names, withPackage: options.package });
  print(summaryOf(generated).map(inert));
  return exitStatus.allIsWell;
}

function summaryOf({ written, outdated }: Branches): string[] {
  const having = (wanted: string): string[] =>
    written.filter(({ outcome }) => outcome === wanted).map(({ branch }) => branch);
  const [created, updated, unchanged] = [having("created"), having("updated"), having("unchanged")];
  const patterns = new Set(written.map(({ branch }) => `"refs/heads/${branch.replace(/\/.*/, "/*")}"`));
  return [
    ...updated.map((branch) => `updated  ${branch}`),
    ...outdated.map((branch) => `left     ${branch}, though the workshop no longer has that name`),
    `${written.length} branches: ${created.length} created, ${updated.length} updated, ${unchanged.length} unchanged.`,
    ...(unchanged.length === written.length
      ? []
      : ["Nothing was pushed. To publish them:", "", `  git push origin ${[...patterns].join(" ")}`]),
  ];
}
