import { readFileSync } from "node:fs";
import type { TestProject } from "vitest/node";
import { CannotRun } from "../../cannot-run.js";
import { poolOptionsOf } from "../../vitest/spec-files.js";
import type { WorkerConfig } from "../messages.js";

/** The kind of worker that a spec needs, and its tags: both can be set by a comment in the file. */
export interface Placement {
  config: WorkerConfig;
  tags: string[];
}

/** What Vitest's pool would tell the worker of a spec file. A self-contained version has no `file` on disk. */
export async function placementIn(project: TestProject, file: string | undefined): Promise<Placement> {
  const text = file ? readFileSync(file, "utf8") : "";
  const name = /@(?:vitest|jest)-environment\s+([\w-]+)/.exec(text)?.[1] ?? (await environmentFor(project, file));
  const options = /@(?:vitest|jest)-environment-options\s+(.+?)(?:\*\/)?$/m.exec(text)?.[1];
  const { ssr, resolve, isProduction } = project.vite.config;
  const mode = isProduction ? "production" : "development";
  // Vite 5 has no conditions for the server alone.
  const named = "environments" in project.vite ? (ssr.resolve?.conditions ?? []) : [mode, ...resolve.conditions];
  const conditions = named.map((each) => `--conditions=${each.replace("development|production", mode)}`);
  const execArgv = project.config.execArgv ?? poolOptionsOf(project.config).execArgv ?? [];
  const { dangerouslyIgnoreUnhandledErrors, onUnhandledError, env } = project.vitest.config;
  const config: WorkerConfig = {
    key: JSON.stringify([project.name, name, options, !file]),
    project: project.name,
    vitest: project.serializedConfig,
    environment: {
      name,
      options: options ? { [name === "happy-dom" ? "happyDOM" : name]: parse(options, file) } : null,
    },
    providedContext: project.getProvidedContext(),
    // A config file or a `globalSetup` may have added to this process's variables since the worker was started.
    env: { ...(file && process.env), ...env, ...project.config.env } as Record<string, string>,
    execArgv: [...conditions, ...execArgv],
    selfContained: !file,
    unhandledErrors: dangerouslyIgnoreUnhandledErrors
      ? "ignored"
      : onUnhandledError !== undefined
        ? "filtered"
        : "fail",
  };
  return { config, tags: [...text.matchAll(/(?:\/\/|\*)\s*@module-tag\s+([\w/-]+)/g)].map(([, tag = ""]) => tag) };
}

/** Vitest 3 can choose it by the spec's path. */
async function environmentFor({ config }: TestProject, file = ""): Promise<string> {
  const { environmentMatchGlobs = [] } = config as { environmentMatchGlobs?: [string, string][] };
  for (const [glob, name] of environmentMatchGlobs)
    if ((await import("minimatch")).minimatch(file, glob.replaceAll("\\", "/"))) return name;
  return config.environment;
}

function parse(options: string, file: string | undefined): unknown {
  try {
    return JSON.parse(options);
  } catch {
    throw new CannotRun(`The @vitest-environment-options in ${file} are not valid JSON. Fix that comment.`);
  }
}
