import type { TestProject, TestSpecification, Vitest } from "vitest/node";
import { CannotRun } from "../cannot-run.js";
import { absolutePath, relativePath } from "../paths.js";
import type { SpecFile } from "../run.js";
import { ImportGraph, type Relation } from "./related.js";

export async function findSpecs(vitest: Vitest, root: string, relatedTo?: readonly string[]): Promise<SpecFile[]> {
  // Stryker keeps copies of the whole project there.
  const found = (await vitest.globTestSpecifications()).filter(
    ({ pool, moduleId }) => pool !== "typescript" && !/(^|\/)\.stryker-tmp\//.test(relativePath(root, moduleId)),
  );
  const relations = relatedTo
    ? await relationsOf(found, new Set(relatedTo.map((file) => absolutePath(root, file))))
    : [];
  // With no related spec at all, the imports may well have misled us.
  const keepsAll = relations.every((relation) => relation === "none");
  const specs = found.flatMap(({ moduleId, project }, index): SpecFile[] => {
    if (!keepsAll && relations[index] === "none") return [];
    const [path, obstacle] = [relativePath(root, moduleId), obstacleIn(project)];
    if (!obstacle)
      return [{ path, project: project.name, ...(relations[index] === "maybe" && { mayBeUnrelated: true }) }];
    throw new CannotRun(
      `${path} ${obstacle}, where Redbar can't switch mutants. Name a Vitest config without it in \`vitest.configFile\` of your Stryker config.`,
    );
  });
  return specs.sort((a, b) => (a.path < b.path ? -1 : 1));
}

export function projectNamed(vitest: Vitest, name = ""): TestProject {
  return vitest.projects.find((project) => project.name === name) ?? vitest.getRootProject();
}

export function allProjects(vitest: Vitest): TestProject[] {
  return [...new Set([vitest.getRootProject(), ...vitest.projects])];
}

export function runsOneFileAtATime(vitest: Vitest): boolean {
  return allProjects(vitest).some(({ config }) => {
    const pool = poolOptionsOf(config);
    return (
      [config.maxWorkers, pool.maxForks, pool.maxThreads].map(Number).includes(1) ||
      pool.singleFork ||
      pool.singleThread
    );
  });
}

/** Vitest 3 has settings for each pool. Later versions have moved them to the top. */
export function poolOptionsOf(config: TestProject["config"]): Record<string, unknown> {
  return (config as { poolOptions?: Record<string, Record<string, unknown>> }).poolOptions?.[config.pool] ?? {};
}

function relationsOf(specs: readonly TestSpecification[], files: ReadonlySet<string>): Promise<Relation[]> {
  const graphs = new Map(specs.map(({ project }) => [project, new ImportGraph(project, files)]));
  return Promise.all(specs.map(({ project, moduleId }) => graphs.get(project)?.relationOf(moduleId) ?? "maybe"));
}

function obstacleIn({ config }: TestProject): string | undefined {
  if (config.browser.enabled) return "runs in Vitest's browser mode";
  if (!["forks", "threads", "vmForks", "vmThreads"].includes(config.pool))
    return `runs in the custom pool "${config.pool}"`;
  if (config.experimental?.viteModuleRunner === false) return "runs with `experimental.viteModuleRunner` off";
  return undefined;
}
