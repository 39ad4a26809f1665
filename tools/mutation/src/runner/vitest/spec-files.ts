import type { TestProject, Vitest } from "vitest/node";
import { CannotRun } from "../cannot-run.js";
import { relativePath } from "../paths.js";
import type { SpecFile } from "../run.js";

export async function findSpecs(vitest: Vitest, root: string): Promise<SpecFile[]> {
  const found = (await vitest.globTestSpecifications()).filter((spec) => spec.pool !== "typescript");
  const specs = found.map(({ moduleId, project }) => {
    const [path, obstacle] = [relativePath(root, moduleId), obstacleIn(project)];
    if (!obstacle) return { path, project: project.name };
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

function obstacleIn({ config }: TestProject): string | undefined {
  if (config.browser.enabled) return "runs in Vitest's browser mode";
  if (!["forks", "threads", "vmForks", "vmThreads"].includes(config.pool))
    return `runs in the custom pool "${config.pool}"`;
  if (config.experimental?.viteModuleRunner === false) return "runs with `experimental.viteModuleRunner` off";
  return undefined;
}
