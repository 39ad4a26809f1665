import { readFileSync } from "node:fs";
import path from "node:path";
import { glob } from "tinyglobby";
import type { TestProject, Vitest } from "vitest/node";
import { relativePath } from "../../runner/paths.js";
import { specKey } from "../../runner/run.js";
import { findVitest } from "../../runner/vitest/installation.js";
import { allProjects } from "../../runner/vitest/spec-files.js";
import { type Settings, startVitest } from "../../runner/vitest/start-vitest.js";
import { digest } from "../digest.js";
import { ImportReader, type Imports } from "./imports.js";
import { installedDigest } from "./installed.js";

export type ProjectSettings = Extract<Settings, { kind: "project" }>;

export interface SpecDependencies {
  /** Changes with anything that could change how the spec file's tests end. */
  fingerprint: string;
  mayLoad(file: string): boolean;
}

const notTheProjects = ["**/{node_modules,.git,.stryker-tmp,.turbo,.idea}/**", "{reports/mutation,coverage}/**"];
const settingsFile =
  /(^|\/)(package\.json|[jt]sconfig[^/]*\.json|\.env[^/]*|\.(babel|swc|postcss)rc[^/]*|[^/]+\.config\.\w+)$/;
const notData = /\.([cm]?[jt]sx?|vue|svelte|snap|md|log|tsbuildinfo)$/i;

/** By the key of each spec file. `outputs` are the files that Redbar itself writes. */
export async function dependenciesOfSpecs(
  settings: ProjectSettings,
  outputs: readonly string[],
): Promise<Map<string, SpecDependencies>> {
  const { root } = settings;
  const all = await glob("**", { cwd: root, dot: true, ignore: notTheProjects });
  const written = outputs.map((file) => relativePath(root, path.resolve(root, file)));
  const tree = new Tree(root, all.filter((file) => !written.includes(file)).sort());
  // A Vitest of its own, since the runner's must never hold a mutated file as it is written.
  const { vitest } = await startVitest(findVitest(root), settings);
  try {
    return await readDependencies(vitest, tree);
  } finally {
    await vitest.close();
  }
}

async function readDependencies(vitest: Vitest, tree: Tree): Promise<Map<string, SpecDependencies>> {
  const readers = new Map(allProjects(vitest).map((project) => [project, new ImportReader(project)]));
  const importsOf = (project: TestProject, entries: string[]): Promise<Imports> =>
    (readers.get(project) as ImportReader).importsOf(entries);

  const shared = [installedDigest(tree.root), tree.settings];
  for (const project of readers.keys()) {
    const { configFile, configFileDependencies } = project.vite.config;
    shared.push(tree.digestOf([configFile ?? [], configFileDependencies].flat()));
    shared.push(tree.digestOfImports(await importsOf(project, [project.config.globalSetup].flat())));
  }

  const entries = (await vitest.globTestSpecifications()).map(async ({ project, moduleId }) => {
    const { setupFiles, snapshotSerializers, snapshotOptions, environment } = project.config;
    const ownEnvironment = /^[./]/.test(environment) ? [path.resolve(project.config.root, environment)] : [];
    const imports = await importsOf(project, [moduleId, ...setupFiles, ...snapshotSerializers, ...ownEnvironment]);
    const snapshot =
      (snapshotOptions.resolveSnapshotPath ?? vitest.config.snapshotOptions.resolveSnapshotPath)
        ? tree.snapshots
        : tree.digestOf([path.join(moduleId, "../__snapshots__", `${path.basename(moduleId)}.snap`)]);
    const files = new Set(imports.files.map((file) => relativePath(tree.root, file)));
    const dependencies: SpecDependencies = {
      fingerprint: digest([shared, snapshot, tree.digestOfImports(imports)]),
      mayLoad: (file) => files.has(file) || tree.isOpenTo(imports),
    };
    return [specKey({ path: relativePath(tree.root, moduleId), project: project.name }), dependencies] as const;
  });
  return new Map((await Promise.all(entries)).sort(([one], [other]) => (one < other ? -1 : 1)));
}

/** The project's files. Each is read only if something depends on it, and then once. */
class Tree {
  readonly #ofFile = new Map<string, string>();
  readonly #ofKind = new Map<string, string>();
  readonly #hasMockFiles: boolean;

  constructor(
    readonly root: string,
    private readonly files: readonly string[],
  ) {
    this.#hasMockFiles = files.some((file) => file.includes("__mocks__/"));
  }

  get settings(): string {
    return this.#digestOfKind("settings", (file) => settingsFile.test(file));
  }

  get snapshots(): string {
    return this.#digestOfKind("snapshots", (file) => file.endsWith(".snap"));
  }

  isOpenTo({ isOpenEnded, usesMocks }: Imports): boolean {
    return isOpenEnded || (usesMocks && this.#hasMockFiles);
  }

  /** A library may read any data file on the code's behalf. */
  digestOfImports(imports: Imports): string {
    const all = this.isOpenTo(imports) && this.#digestOfKind("all", () => true);
    const data = imports.usesLibraries && this.#digestOfKind("data", (file) => !notData.test(file));
    return digest([this.digestOf(imports.files), imports.virtual, all, data]);
  }

  digestOf(files: readonly string[]): string {
    const places = files.map((file) => path.resolve(this.root, file));
    return digest(places.map((place) => [relativePath(this.root, place), this.#digestOfFile(place)]));
  }

  #digestOfKind(kind: string, holds: (file: string) => boolean): string {
    return remembered(this.#ofKind, kind, () => this.digestOf(this.files.filter(holds)));
  }

  #digestOfFile(place: string): string {
    return remembered(this.#ofFile, place, () => {
      try {
        return digest(readFileSync(place));
      } catch {
        return "unreadable";
      }
    });
  }
}

function remembered(known: Map<string, string>, key: string, make: () => string): string {
  const value = known.get(key) ?? make();
  known.set(key, value);
  return value;
}
