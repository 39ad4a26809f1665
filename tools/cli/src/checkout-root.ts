import { type Catalogue, CannotRun, findWorkplace } from "@redbar/workshop";
import { dependsOnRedbar, projectAround, withRedbarsExercises } from "@redbar/workshop/distribution";

export interface AuthorsFolder {
  root: string;
  /** Only for an instructor's own repository: its exercises, and those that came with Redbar. */
  withOurs?: Catalogue;
}

/** Where exercises are written: the workshop's checkout, or a project that has Redbar as a package. */
export async function checkoutRoot(command: string): Promise<AuthorsFolder> {
  const workplace = await findWorkplace(process.cwd());
  const { kind, root, catalogue } = workplace;
  if (kind === "checkout")
    return { root, withOurs: dependsOnRedbar(root) ? withRedbarsExercises(workplace).catalogue : undefined };
  const project = kind === "none" ? projectAround(root) : undefined;
  if (project) return { root: project, withOurs: { ...catalogue, byDefault: [] } };
  throw new CannotRun(
    `\`redbar ${command}\` runs in the workshop's checkout, or in a repository of your own whose package.json has Redbar in it. Go there with \`cd\`.`,
  );
}
