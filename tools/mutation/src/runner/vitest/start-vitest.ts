import { Writable } from "node:stream";
import { fileURLToPath } from "node:url";
import type * as VitestNode from "vitest/node";
import { CannotRun } from "../cannot-run.js";
import type { Version } from "../run.js";
import { selfContainedImports, serveVersions } from "./version-plugin.js";

/** Where Vitest's settings come from. */
export type Settings =
  /** The project's own Vitest or Vite config. `dir` narrows where specs are looked for. */
  | { kind: "project"; root: string; configFile?: string; dir?: string }
  /** No config at all, and no `tsconfig.json`. Imports that match `libraries` are loaded once, by Node. */
  | { kind: "plain"; libraries: RegExp[] };

const ownEvents = ["SIGINT", "SIGTERM", "unhandledRejection"] as "SIGINT"[];

/** A Vitest that prints nothing, watches nothing, and reads the `current` version in place of the disk. */
export async function startVitest(
  node: typeof VitestNode,
  settings: Settings,
  current: () => Version | undefined,
): Promise<VitestNode.Vitest> {
  const silence = new Writable({ write: (_chunk, _encoding, done) => done() });
  const streams = { stdout: silence, stderr: silence };
  const always = {
    watch: false,
    reporters: [],
    coverage: { enabled: false },
    api: false,
    ui: false,
    cache: false as const,
  };
  const vite = { logLevel: "silent" as const, server: { watch: null, ws: false as const } };
  const listeners = ownEvents.flatMap((event) => process.listeners(event));
  // As `vitest` does, since configs and plugins look at these. Vite would otherwise settle on "development".
  process.env.NODE_ENV ||= "test";
  if (settings.kind === "project") Object.assign(process.env, { TEST: "true", VITEST: "true" });
  try {
    const vitest = await (settings.kind === "project"
      ? node.createVitest(
          "test",
          { ...always, root: settings.root, config: settings.configFile, ...(settings.dir && { dir: settings.dir }) },
          vite,
          streams,
        )
      : node.createVitest(
          "test",
          {
            ...always,
            root: fileURLToPath(new URL(".", import.meta.url)),
            config: false,
            allowOnly: false,
            server: { deps: { external: settings.libraries } },
          },
          {
            ...vite,
            plugins: [selfContainedImports(current)],
            envDir: false,
            publicDir: false,
            css: { postcss: {} },
            oxc: { tsconfig: false } as object,
          },
          streams,
        ));
    serveVersions(vitest, current);
    return vitest;
  } catch (error) {
    throw new CannotRun(`Vitest could not start: ${messageOf(error)}`, { cause: error });
  } finally {
    // Vitest would exit the process on these, before its owner has tidied up.
    for (const event of ownEvents)
      for (const listener of process.listeners(event)) if (!listeners.includes(listener)) process.off(event, listener);
  }
}

export function messageOf(error: unknown): string {
  if (error instanceof AggregateError) return error.errors.map(messageOf).join("\n");
  return error instanceof Error ? error.message : String(error);
}
