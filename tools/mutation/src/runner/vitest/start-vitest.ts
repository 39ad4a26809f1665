import { Writable } from "node:stream";
import { fileURLToPath } from "node:url";
import type * as VitestNode from "vitest/node";
import { CannotRun } from "../cannot-run.js";
import { importFromVitest, type Installation } from "./installation.js";
import { VersionPlugin } from "./version-plugin.js";

/** Where Vitest's settings come from. */
export type Settings =
  /** The project's own Vitest or Vite config. `dir` narrows where specs are looked for. */
  | { kind: "project"; root: string; configFile?: string; dir?: string }
  /** No config at all, and no `tsconfig.json`. Imports that match `libraries` are loaded once, by Node. */
  | { kind: "plain"; libraries: RegExp[] };

export interface StartedVitest {
  node: typeof VitestNode;
  vitest: VitestNode.Vitest;
  versions: VersionPlugin;
}

const ownEvents = ["SIGINT", "SIGTERM", "unhandledRejection"] as "SIGINT"[];

/** A Vitest that prints nothing, watches nothing, and can read a version in place of the disk. */
export async function startVitest(
  { manifest }: Installation,
  settings: Settings,
  overrides: VitestNode.CliOptions = {},
): Promise<StartedVitest> {
  const versions = new VersionPlugin();
  const silence = new Writable({ write: (_chunk, _encoding, done) => done() });
  const quiet = { watch: false, reporters: [{}], coverage: { enabled: false }, api: false, ui: false };
  const vite = { logLevel: "silent" as const, server: { watch: null, ws: false as const }, plugins: [versions.plugin] };
  const [test, moreVite] = configFor(settings);
  const listeners = ownEvents.flatMap((event) => process.listeners(event));
  // As `vitest` does, since configs and plugins look at these. Vite would otherwise settle on "development".
  process.env.NODE_ENV ||= "test";
  if (settings.kind === "project") Object.assign(process.env, { TEST: "true", VITEST: "true" });
  try {
    const node = await importFromVitest<typeof VitestNode>(manifest, "vitest/node");
    const vitest = await node.createVitest(
      "test",
      { ...quiet, cache: false, ...test, ...overrides },
      { ...vite, ...moreVite },
      { stdout: silence, stderr: silence },
    );
    for (const project of vitest.projects) await versions.addTo(project.vite);
    return { node, vitest, versions };
  } catch (error) {
    throw new CannotRun(`Vitest could not start: ${messageOf(error)}`, { cause: error });
  } finally {
    // Vitest would exit the process on these, before its owner has tidied up.
    for (const event of ownEvents)
      for (const listener of process.listeners(event)) if (!listeners.includes(listener)) process.off(event, listener);
  }
}

function configFor(settings: Settings): [test: VitestNode.CliOptions, vite: object] {
  if (settings.kind === "project")
    return [{ root: settings.root, config: settings.configFile, ...(settings.dir && { dir: settings.dir }) }, {}];
  const root = fileURLToPath(new URL(".", import.meta.url));
  return [
    { root, config: false, allowOnly: false, server: { deps: { external: settings.libraries } } },
    { envDir: false, publicDir: false, css: { postcss: {} }, oxc: { tsconfig: false } },
  ];
}

export function messageOf(error: unknown): string {
  if (error instanceof AggregateError) return error.errors.map(messageOf).join("\n");
  return error instanceof Error ? error.message : String(error);
}
