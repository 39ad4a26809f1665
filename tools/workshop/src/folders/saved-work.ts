import { mkdirSync, mkdtempSync, statSync, writeFileSync } from "node:fs";
import path from "node:path";
import { foldersIn, readText } from "../disk/read-files.js";
import { renamePatiently } from "../disk/write-file.js";
import { copyParts, snapshotOf } from "./snapshot.js";
import { StoredFormat } from "./stored-format.js";

/** A copy of an exercise as it was before something replaced it. */
export interface SavedWork {
  /** From 1, oldest first. */
  number: number;
  savedAt: Date;
  before: "reset" | "restore";
  /** A plain folder, which people can also open themselves. */
  dir: string;
  files: string[];
}

const labelFile = "saved.json";
const labelFormat = new StoredFormat<{ savedAt: string; before: SavedWork["before"] }>(
  "saved-work",
  1,
  ({ savedAt, before }) => !Number.isNaN(Date.parse(String(savedAt))) && (before === "reset" || before === "restore"),
);

/** Newest first. Work whose label is damaged is still work. */
export function savedIn(savedDir: string): SavedWork[] {
  const numbered = foldersIn(savedDir).filter((name) => /^\d+$/.test(name));
  return numbered.map((name) => describe(path.join(savedDir, name))).sort((one, other) => other.number - one.number);
}

/** The copy gets its number only when it is whole. */
export function save(dir: string, savedDir: string, before: SavedWork["before"]): SavedWork {
  mkdirSync(savedDir, { recursive: true });
  const draft = mkdtempSync(path.join(savedDir, ".saving-"));
  copyParts(dir, draft);
  writeFileSync(path.join(draft, labelFile), labelFormat.print({ savedAt: new Date().toISOString(), before }));
  const place = path.join(savedDir, String((savedIn(savedDir)[0]?.number ?? 0) + 1));
  renamePatiently(draft, place);
  return describe(place);
}

function describe(dir: string): SavedWork {
  const file = path.join(dir, labelFile);
  const label = labelFormat.parse(readText(file) ?? "", file);
  return {
    number: Number(path.basename(dir)),
    savedAt: label ? new Date(label.savedAt) : statSync(dir).mtime,
    before: label?.before ?? "reset",
    dir,
    files: Object.keys(snapshotOf(dir)),
  };
}
