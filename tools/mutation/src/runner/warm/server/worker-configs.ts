import { readFileSync } from "node:fs";
import type { TestProject } from "vitest/node";
import { CannotRun } from "../../cannot-run.js";
import type { WorkerConfig } from "../messages.js";

/** The kind of worker that a spec needs, and its tags: both can be set by a comment in the file. */
export interface Placement {
  config: WorkerConfig;
  tags: string[];
}

/** What Vitest's pool would tell the worker of a spec file. A self-contained version has no `file` on disk. */
export function placementIn(project: TestProject, file: string | undefined): Placement {
  const text = file ? readFileSync(file, "utf8") : "";
  const name = /@(?:vitest|jest)-environment\s+([\w-]+)/.exec(text)?.[1] ?? project.config.environment;
  const options = /@(?:vitest|jest)-environment-options\s+(.+?)(?:\*\/)?$/m.exec(text)?.[1];
  const { ssr, isProduction } = project.vite.config;
  const mode = isProduction ? "production" : "development";
  const conditions = (ssr.resolve?.conditions ?? []).map((each) => each.replace("development|production", mode));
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
    execArgv: [...conditions.map((each) => `--conditions=${each}`), ...project.config.execArgv],
    selfContained: !file,
    unhandledErrors: dangerouslyIgnoreUnhandledErrors
      ? "ignored"
      : onUnhandledError !== undefined
        ? "filtered"
        : "fail",
  };
  return { config, tags: [...text.matchAll(/(?:\/\/|\*)\s*@module-tag\s+([\w/-]+)/g)].map(([, tag = ""]) => tag) };
}

function parse(options: string, file: string | undefined): unknown {
  try {
    return JSON.parse(options);
  } catch {
    throw new CannotRun(`The @vitest-environment-options in ${file} are not valid JSON. Fix that comment.`);
  }
}
