import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import { CannotRun } from "@redbar/mutation";
import { decodeText } from "../disk/decode-text.js";
import { loadCurriculum } from "../exercises/catalogue.js";
import { digest } from "./digest.js";
import { readInventory } from "./inventory.js";
import type { Layout } from "./layout.js";
import { curriculumFolder, packedCatalogue } from "./packed-curriculum.js";

/** The layout that a folder was written from. Starters come from its packs, so no one's work is passed on. */
export async function readLayout(root: string): Promise<Layout> {
  const { files, ...choice } = readInventory(root);
  const { exercises } = await loadCurriculum(packedCatalogue(path.join(root, curriculumFolder)));
  const loose = Object.keys(files).filter((file) => !exercises.some((each) => file.startsWith(`${each.path}/`)));
  const read = <T extends string | Uint8Array>(wanted: string[], as: (bytes: Buffer) => T): Record<string, T> =>
    Object.fromEntries(
      wanted.map((file) => {
        const absolute = path.join(root, file);
        const content = existsSync(absolute) ? as(readFileSync(absolute)) : undefined;
        if (content !== undefined && digest(content) === files[file]) return [file, content];
        throw new CannotRun(`${absolute} is not as Redbar wrote it. Update from a fresh folder or a starter branch.`);
      }),
    );
  const isPacked = (file: string): boolean => file.startsWith(".redbar/");
  return {
    ...choice,
    starters: exercises,
    scaffold: read(
      loose.filter((file) => !isPacked(file)),
      decodeText,
    ),
    packed: read(loose.filter(isPacked), (bytes) => bytes),
  };
}
