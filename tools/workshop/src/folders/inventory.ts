import path from "node:path";
import { CannotRun } from "@redbar/mutation";
import { readText } from "../disk/read-files.js";
import type { Digests } from "./digest.js";
import { isRecord } from "./json.js";
import { StoredFormat } from "./stored-format.js";

/** What Redbar put into a participant folder. Whatever differs from it is the participant's. */
export interface Inventory {
  /** The exercises and topics that were asked for: none for all, so that an update brings new ones too. */
  names: string[];
  answers: boolean;
  /** Of the Redbar that it carries. The checkout's `work/` carries none. */
  version?: string;
  /** By path from the folder's root. */
  files: Digests;
}

export const inventoryFile = ".redbar/folder.json";

export const inventoryFormat: StoredFormat<Inventory> = new StoredFormat(
  "folder",
  1,
  ({ names, answers, files }) =>
    Array.isArray(names) && typeof answers === "boolean" && isRecord(files) && Object.keys(files).every(staysInside),
);

/** With a damaged inventory every file counts as the participant's, which is the side that loses nothing. */
export function handedOut(root: string): Digests {
  const file = path.join(root, inventoryFile);
  return inventoryFormat.parse(readText(file) ?? "", file)?.files ?? {};
}

export function readInventory(root: string): Inventory {
  const file = path.join(root, inventoryFile);
  const inventory = inventoryFormat.parse(readText(file) ?? "", file);
  if (inventory) return inventory;
  throw new CannotRun(
    `${file} is missing or damaged. Bring it back with \`git checkout -- ${inventoryFile}\`, or copy it from a fresh \`redbar init\`. Your own files are not affected.`,
  );
}

/** The entries that lie in a folder, by path from that folder. */
export function within<T>(folder: string, files: Readonly<Record<string, T>>): Record<string, T> {
  const inside = Object.entries(files).filter(([file]) => file.startsWith(`${folder}/`));
  return Object.fromEntries(inside.map(([file, value]) => [file.slice(folder.length + 1), value]));
}

function staysInside(file: string): boolean {
  return !path.win32.isAbsolute(file) && !file.split(/[\\/]/).includes("..");
}
