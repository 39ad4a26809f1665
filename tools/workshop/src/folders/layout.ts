import type { Files } from "@redbar/mutation";
import type { Curriculum, Exercise } from "../exercises/exercise.js";
import { movedTo } from "../exercises/files.js";
import { glossaryFile } from "../exercises/glossary.js";
import { digestsOf } from "./digest.js";
import type { Inventory } from "./inventory.js";

/** Texts and binary files, by path. */
export type Contents = Readonly<Record<string, string | Uint8Array>>;

export type Starter = Pick<Exercise, "name" | "topic" | "path" | "starter">;

/** A participant folder as Redbar would write it today: to a disk, or into a branch. */
export interface Layout extends Omit<Inventory, "files"> {
  starters: Starter[];
  /** Settings and lessons, which participants may edit. */
  scaffold: Files;
  /** What goes in `.redbar/`, which is Redbar's alone. */
  packed: Contents;
}

export function lessonsOf({ topics, glossary }: Pick<Curriculum, "topics" | "glossary">): Files {
  const texts = topics.map(({ name, introduction }) => [`packages/${name}/README.md`, introduction]);
  return Object.fromEntries([...texts, [glossaryFile, glossary]].filter(([, text]) => text)) as Files;
}

export function filesOf({ starters, scaffold, packed }: Layout): Contents {
  return Object.assign(
    {},
    scaffold,
    packed,
    ...starters.map(({ path, starter }) => movedTo(path, starter)),
  ) as Contents;
}

export function inventoryOf(layout: Layout): Inventory {
  const { names, answers, version } = layout;
  return { names, answers, version, files: digestsOf(filesOf(layout)) };
}
