import path from "node:path";
import { CannotRun } from "@redbar/mutation";
import { installedVersions } from "../disk/installed-versions.js";
import { foldersIn, readText } from "../disk/read-files.js";
import { type Catalogue, type Entry, nameOfFolder } from "./catalogue.js";
import type { Topic } from "./exercise.js";
import { glossaryFile } from "./glossary.js";

interface Manifest {
  redbar?: { order?: number };
  dependencies?: Record<string, string>;
  devDependencies?: Record<string, string>;
}

const comesWithRedbar = /^(@redbar\/.*|vitest|typescript|@types\/node)$/;

/** The exercises of the workshop's checkout or an instructor's repository, found by their folders in `packages/` and `solutions/`. */
export function checkoutCatalogue(root: string): Catalogue {
  const inBoth = (folder: string): string[] =>
    [...new Set(["packages", "solutions"].flatMap((side) => foldersIn(path.join(root, side, folder))))].sort();
  const topics = inBoth(".")
    .map((name) => readTopic(root, name))
    .sort((one, other) => one.order - other.order)
    .map(({ topic }) => topic);
  const entries = topics.flatMap(({ name: topic }) =>
    inBoth(topic)
      .filter((folder) => /^\d+-./.test(folder))
      .map((folder) => ({ name: nameOfFolder(folder), topic, path: `packages/${topic}/${folder}` })),
  );
  refuseDuplicates([...topics.map(({ name }) => ({ name, path: `packages/${name}` })), ...entries]);
  return {
    topics,
    entries,
    glossary: readText(path.join(root, glossaryFile)),
    // Its parsers are slow to load, and a participant's folder never needs them.
    load: async (entry) => (await import("./load-exercise.js")).loadExercise(root, entry),
    versionsOf: (topic) => {
      const libraries = Object.keys(topics.find(({ name }) => name === topic)?.dependencies ?? {}).filter(
        (name) => !comesWithRedbar.test(name),
      );
      return libraries.length > 0 ? [installedVersions(path.resolve(root, "packages", topic), libraries)] : [];
    },
  };
}

function readTopic(root: string, name: string): { order: number; topic: Topic } {
  const folder = path.join(root, "packages", name);
  let manifest: Manifest;
  try {
    manifest = Object(JSON.parse(readText(path.join(folder, "package.json")) ?? "{}")) as Manifest;
  } catch (error) {
    throw new CannotRun(`packages/${name}/package.json is not valid JSON: ${(error as Error).message}. Fix it.`);
  }
  const introduction = readText(path.join(folder, "README.md")) ?? "";
  const dependencies = { ...manifest.dependencies, ...manifest.devDependencies };
  return { order: manifest.redbar?.order ?? Number.MAX_SAFE_INTEGER, topic: { name, introduction, dependencies } };
}

function refuseDuplicates(named: readonly Pick<Entry, "name" | "path">[]): void {
  for (const one of named) {
    const duplicate = named.find((other) => other !== one && other.name === one.name);
    if (duplicate)
      throw new CannotRun(
        `${one.path} and ${duplicate.path} are both named "${one.name}". Names are unique, and an exercise has the same folder name in packages/ and solutions/. Rename one.`,
      );
  }
}
