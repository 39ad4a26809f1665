import { readFileSync } from "node:fs";
import type { TestProject } from "vitest/node";
import { CannotRun } from "../cannot-run.js";
import { absolutePath } from "../manifest.js";
import type { Lane } from "../messages.js";
import type { SpecFile, Version } from "../run.js";
import type { Placement } from "../server.js";

export class Lanes {
  readonly #lanes = new Map<string, Lane>();
  readonly #placements = new Map<string, Placement>();

  placementOf(project: TestProject, spec: SpecFile, version: Version): Placement {
    const file = version.packagesFrom ? undefined : absolutePath(version.root, spec.path);
    const key = `${project.name} ${file}`;
    const placement = this.#placements.get(key) ?? this.#place(project, file);
    this.#placements.set(key, placement);
    return placement;
  }

  #place(project: TestProject, file: string | undefined): Placement {
    const text = file ? readFileSync(file, "utf8") : "";
    const name = /@(?:vitest|jest)-environment\s+([\w-]+)/.exec(text)?.[1] ?? project.config.environment;
    const options = /@(?:vitest|jest)-environment-options\s+(.+?)(?:\*\/)?$/m.exec(text)?.[1];
    const tags = [...text.matchAll(/(?:\/\/|\*)\s*@module-tag\s+([\w/-]+)/g)].map(([, tag = ""]) => tag);
    const key = JSON.stringify([project.name, name, options, !file]);
    const lane = this.#lanes.get(key) ?? {
      ...laneOf(project, file !== undefined),
      key,
      selfContained: !file,
      environment: {
        name,
        options: options ? { [name === "happy-dom" ? "happyDOM" : name]: parse(options, file) } : null,
      },
    };
    this.#lanes.set(key, lane);
    return { lane, tags };
  }
}

/** Why this project's specs can't run in a worker of ours, if so. */
export function obstacleIn({ config }: TestProject): string | undefined {
  if (config.browser.enabled) return "runs in Vitest's browser mode";
  if (!["forks", "threads", "vmForks", "vmThreads"].includes(config.pool))
    return `runs in the custom pool "${config.pool}"`;
  if (config.experimental?.viteModuleRunner === false) return "runs with `experimental.viteModuleRunner` off";
  return undefined;
}

function laneOf(project: TestProject, inherits: boolean): Omit<Lane, "key" | "selfContained" | "environment"> {
  const { ssr, isProduction } = project.vite.config;
  const mode = isProduction ? "production" : "development";
  const conditions = (ssr.resolve?.conditions ?? []).map((each) => each.replace("development|production", mode));
  return {
    project: project.name,
    config: project.serializedConfig,
    providedContext: project.getProvidedContext(),
    ignoresUnhandledErrors: project.vitest.config.dangerouslyIgnoreUnhandledErrors,
    filtersUnhandledErrors: project.vitest.config.onUnhandledError !== undefined,
    // A config file or a `globalSetup` may have added to this process's variables since the worker was started.
    env: { ...(inherits && process.env), ...project.vitest.config.env, ...project.config.env } as Record<
      string,
      string
    >,
    execArgv: [...conditions.map((each) => `--conditions=${each}`), ...project.config.execArgv],
  };
}

function parse(options: string, file: string | undefined): unknown {
  try {
    return JSON.parse(options);
  } catch {
    throw new CannotRun(`The @vitest-environment-options in ${file} are not valid JSON. Mend that comment.`);
  }
}
