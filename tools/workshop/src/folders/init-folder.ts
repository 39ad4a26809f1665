import { existsSync, readdirSync, statSync } from "node:fs";
import path from "node:path";
import { CannotRun } from "@redbar/mutation";
import { type Catalogue, type Entry, loadCurriculum, nameIn } from "../exercises/catalogue.js";
import { planFolder, withoutAnswers } from "./plan-folder.js";
import { inventoryFile } from "./inventory.js";
import { layOut } from "./lay-out.js";
import { rememberOrigin } from "./origin.js";
import { vendoredPackages } from "./packages/vendored.js";

/** Where a hand-out comes from. */
export interface Supply {
  catalogue: Catalogue;
  /** The folder of the `@redbar/cli` to carry. */
  cli: string;
}

/** Writes a participant folder with the named exercises and topics, or all. */
export async function initFolder(
  root: string,
  { catalogue, cli }: Supply,
  wish: { names: readonly string[]; answers: boolean },
): Promise<{ exercises: Entry[]; answers: boolean }> {
  refuseOccupied(root);
  const curriculum = await loadCurriculum(catalogue, wish.names);
  if (curriculum.exercises.length === 0)
    throw new CannotRun("That choice holds no exercises. `redbar list` shows what there is.");
  const names = [...new Set(wish.names.map(nameIn))];
  const layout = planFolder(wish.answers ? curriculum : withoutAnswers(curriculum), names, vendoredPackages(cli));
  layOut(root, layout);
  rememberOrigin(root, cli);
  return { exercises: curriculum.exercises, answers: layout.answers };
}

/** What a new repository or a file manager leaves in a folder that people would call empty. */
const harmless = [".git", ".DS_Store", "Thumbs.db", "desktop.ini"];

function refuseOccupied(root: string): void {
  if (!existsSync(root)) return;
  if (!statSync(root).isDirectory()) throw new CannotRun(`${root} is a file. Name a new or an empty folder.`);
  if (existsSync(path.join(root, inventoryFile)))
    throw new CannotRun(
      `${root} is a participant folder already, and is left as it is. \`redbar update\` there brings in a newer workshop.`,
    );
  const things = readdirSync(root).filter((name) => !harmless.includes(name));
  if (things.length > 0)
    throw new CannotRun(
      `${root} is not empty: it holds ${things.slice(0, 3).join(", ")}${things.length > 3 ? " and more" : ""}. Name a new or an empty folder.`,
    );
}
