import { existsSync, realpathSync, rmSync, symlinkSync, lstatSync } from "node:fs";
import path from "node:path";
import { readFiles } from "../disk/read-files.js";
import type { Catalogue } from "../exercises/catalogue.js";
import { type Change, layOut } from "./lay-out.js";
import { lessonsOf } from "./layout.js";
import { asJson } from "./json.js";
import { editorSettings } from "./scaffold/editor-settings.js";
import { scripts } from "./scaffold/project-files.js";
import { starterParts } from "./snapshot.js";

/** Makes or renews the checkout's `work/`. It needs no install and no packed copy: it lives off the checkout. */
export function renewWork(checkout: string, { topics, entries, glossary }: Catalogue): Change[] {
  const work = path.join(checkout, "work");
  const starters = entries.map((entry) => ({
    ...entry,
    starter: readFiles(path.join(checkout, entry.path), starterParts),
  }));
  const manifest = { name: "redbar-work", private: true, type: "module", scripts };
  const scaffold = {
    ...editorSettings("../node_modules"),
    ...lessonsOf({ topics, glossary }),
    "package.json": asJson(manifest),
  };
  const changes = layOut(work, { names: [], answers: true, starters, scaffold, packed: {} });
  for (const { name } of topics)
    linkLibraries(path.join(checkout, "packages", name), path.join(work, "packages", name));
  return changes;
}

function linkLibraries(from: string, to: string): void {
  const [libraries, link] = [path.join(from, "node_modules"), path.join(to, "node_modules")];
  if (!existsSync(libraries) || !existsSync(to)) return;
  if (existsSync(link) && (!lstatSync(link).isSymbolicLink() || realpathSync(link) === realpathSync(libraries))) return;
  rmSync(link, { force: true });
  try {
    // A junction needs no privilege on Windows, and is a plain link elsewhere.
    symlinkSync(libraries, link, "junction");
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "EEXIST") throw error;
  }
}
