import { existsSync, mkdirSync, readdirSync, readFileSync, rmdirSync, rmSync } from "node:fs";
import path from "node:path";
import { whileLocked } from "../disk/lock.js";
import { readFiles, readText } from "../disk/read-files.js";
import { renamePatiently, writeAtomically } from "../disk/write-file.js";
import { nameOfFolder } from "../exercises/catalogue.js";
import { sameFiles } from "../exercises/files.js";
import { digest, type Digests, digestsOf } from "./digest.js";
import { handedOut, inventoryFile, inventoryFormat, within } from "./inventory.js";
import { inventoryOf, type Layout, type Starter } from "./layout.js";
import { codeOf } from "./snapshot.js";

export interface Change {
  /** An exercise's folder, or a single file, from the root. */
  path: string;
  /** The participant's edits stay: `edited` where nothing is new, `kept` over a newer one, `left` when it is withdrawn. */
  what: "added" | "replaced" | "removed" | "edited" | "kept" | "left";
}

/** Brings a folder in line with a layout, wherever the participant has not edited it. */
export function layOut(root: string, layout: Layout): Change[] {
  return whileLocked(path.join(root, ".redbar", "files.lock"), () => {
    const inventory = path.join(root, inventoryFile);
    const former = handedOut(root);
    const next = inventoryOf(layout);
    const formerDirs = [...new Set(Object.keys(former).flatMap((file) => exerciseDirOf(file) ?? []))];
    const formerDirOf = ({ name }: Starter): string | undefined => formerDirs.find((dir) => nameOfFolder(dir) === name);
    const dropped = formerDirs.filter((dir) => !layout.starters.some(({ name }) => name === nameOfFolder(dir)));
    const loose = Object.keys({ ...former, ...next.files }).filter((file) => !exerciseDirOf(file));

    const changes = [
      ...layout.starters.flatMap((starter) => {
        const formerDir = formerDirOf(starter) ?? starter.path;
        follow(root, formerDir, starter.path);
        return renewExercise(root, starter.path, within(formerDir, former), starter.starter);
      }),
      ...dropped.flatMap((dir) => renewExercise(root, dir, within(dir, former), {})),
      ...loose.flatMap((file) =>
        file.startsWith(".redbar/")
          ? renewPacked(root, file, layout.packed[file])
          : renewFile(root, file, former[file], layout.scaffold[file]),
      ),
    ];
    // Last, so that a run that was cut short is finished by the next.
    if (readText(inventory) !== inventoryFormat.print(next)) writeAtomically(inventory, inventoryFormat.print(next));
    return changes;
  });
}

const exerciseDirOf = (file: string): string | undefined => /^packages\/[^/]+\/\d+-[^/]+(?=\/)/.exec(file)?.[0];

/** An exercise that was renumbered, or given to another topic, takes the participant's work along. */
function follow(root: string, formerDir: string, dir: string): void {
  const [from, to] = [path.join(root, formerDir), path.join(root, dir)];
  if (!existsSync(from) || existsSync(to)) return;
  mkdirSync(path.dirname(to), { recursive: true });
  renamePatiently(from, to);
}

/** Code is renewed whole or not at all, since half of a new starter would not compile. The brief goes by itself. */
function renewExercise(root: string, dir: string, former: Digests, starter: Starter["starter"]): Change[] {
  const present = digestsOf(readFiles(path.join(root, dir), ["src", "spec"]));
  const [before, after] = [codeOf(former), digestsOf(codeOf(starter))];
  const [isAbsent, isDropped] = [present, after].map((files) => Object.keys(files).length === 0);
  // A mix of the old starter and the new is an update that was cut short.
  const isTheirs = (file: string): boolean => present[file] !== before[file] && present[file] !== after[file];
  const isEdited = !isAbsent && Object.keys({ ...present, ...before }).some(isTheirs);
  if (isEdited && isDropped) return [{ path: dir, what: "left" }];

  const brief = renewFile(root, `${dir}/README.md`, former["README.md"], starter["README.md"]);
  if (isEdited) return [{ path: dir, what: sameFiles(before, after) ? "edited" : "kept" }];
  if (sameFiles(present, after)) return brief;
  for (const file of Object.keys({ ...present, ...after }))
    if (present[file] !== after[file]) put(root, `${dir}/${file}`, starter[file]);
  const what = isAbsent ? "added" : isDropped ? "removed" : "replaced";
  return [{ path: dir, what }, ...brief.filter((change) => change.what === "kept")];
}

function renewFile(root: string, file: string, former: string | undefined, text: string | undefined): Change[] {
  const present = readText(path.join(root, file));
  if (present === text) return [];
  if (present !== undefined && digest(present) !== former) {
    if (text === undefined) return [{ path: file, what: "left" }];
    return digest(text) === former ? [] : [{ path: file, what: "kept" }];
  }
  put(root, file, text);
  return [{ path: file, what: present === undefined ? "added" : text === undefined ? "removed" : "replaced" }];
}

function renewPacked(root: string, file: string, content: string | Uint8Array | undefined): Change[] {
  const absolute = path.join(root, file);
  const present = existsSync(absolute) ? digest(readFileSync(absolute)) : undefined;
  if (present === (content === undefined ? undefined : digest(content))) return [];
  put(root, file, content);
  return [{ path: file, what: present === undefined ? "added" : content === undefined ? "removed" : "replaced" }];
}

/** Writes the file or, given no content, removes it with the folders that it leaves empty. */
function put(root: string, file: string, content: string | Uint8Array | undefined): void {
  if (content !== undefined) return writeAtomically(path.join(root, file), content);
  rmSync(path.join(root, file), { force: true });
  for (let dir = path.dirname(file); dir !== "."; dir = path.dirname(dir)) {
    if (readdirSync(path.join(root, dir)).length > 0) return;
    rmdirSync(path.join(root, dir));
  }
}
