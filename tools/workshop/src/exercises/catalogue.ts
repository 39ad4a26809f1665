import path from "node:path";
import { CannotRun } from "@redbar/mutation";
import type { Versions } from "../disk/installed-versions.js";
import type { Curriculum, Exercise, Topic } from "./exercise.js";
import { suggestion } from "./suggestion.js";

export type Entry = Pick<Exercise, "name" | "topic" | "path">;

/** The exercises on offer, in teaching order. Each is read only when it is wanted. */
export interface Catalogue {
  topics: Topic[];
  entries: Entry[];
  /** What is meant when no exercise is named, if that is not all of them. */
  byDefault?: Entry[];
  /** The Markdown that lessons and findings link to. */
  glossary?: string;
  /** Rejects with a `BrokenExercise` when the author's files are not in order. */
  load(entry: Entry): Promise<Exercise>;
  /** The versions of a topic's libraries that its author has. */
  versionsOf?(topic: string): Versions[];
}

/** An exercise is named by its folder, less the number that gives its place in the topic. */
export function nameOfFolder(dir: string): string {
  return path.basename(dir).replace(/^\d+-/, "");
}

/** Tab completion gives a path such as `packages/protocols/01-data-dispatch/`. */
export function nameIn(typed: string): string {
  return nameOfFolder((typed.trim().split(/[\\/]/).findLast(Boolean) ?? "").toLowerCase());
}

/** The exercises that the names stand for, in teaching order: all of them, as a rule, for no name. */
export function select({ entries, topics, byDefault = entries }: Catalogue, names: readonly string[]): Entry[] {
  if (names.length === 0) return [...byDefault];
  const wanted = names.map((typed) => {
    const name = nameIn(typed);
    const known = [...entries, ...topics].map((each) => each.name);
    if (known.includes(name)) return name;
    throw new CannotRun(
      `There is no exercise or topic named "${typed}". ${suggestion(name, known)} \`redbar list\` shows them all.`,
    );
  });
  return entries.filter(({ name, topic }) => wanted.includes(name) || wanted.includes(topic));
}

export async function loadCurriculum(catalogue: Catalogue, names: readonly string[] = []): Promise<Curriculum> {
  const exercises = await Promise.all(select(catalogue, names).map((entry) => catalogue.load(entry)));
  const topics = catalogue.topics
    .filter(({ name }) => exercises.some(({ topic }) => topic === name))
    .map((topic) => ({ ...topic, versions: catalogue.versionsOf?.(topic.name) }));
  return { topics, exercises, glossary: catalogue.glossary };
}
