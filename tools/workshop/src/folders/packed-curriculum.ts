import { readFileSync } from "node:fs";
import path from "node:path";
import { gunzipSync } from "node:zlib";
import { CannotRun } from "@redbar/mutation";
import { readText } from "../disk/read-files.js";
import type { Catalogue, Entry } from "../exercises/catalogue.js";
import type { Exercise } from "../exercises/exercise.js";
import { isRecord } from "./json.js";
import { StoredFormat } from "./stored-format.js";

export const curriculumFolder = ".redbar/curriculum";
export const indexFile = "index.json";
export const packFile = ({ name }: Entry): string => `${name}.pack`;

export const indexFormat: StoredFormat<Pick<Catalogue, "topics" | "entries" | "glossary">> = new StoredFormat(
  "curriculum",
  1,
  ({ topics, entries }) => Array.isArray(topics) && Array.isArray(entries) && [...topics, ...entries].every(isRecord),
);
/** Version 2 adds stages, scenarios and design rules. A Redbar that lacks them must say so, and not misjudge the work. */
export const packFormat: StoredFormat<Exercise> = new StoredFormat<Exercise>(
  "exercise",
  2,
  ({ starter }) => isRecord(starter),
  1,
);

/** An index in plain text, and a gzipped file an exercise, so that a check unpacks one and a search spoils none. */
export function packedCatalogue(folder: string): Catalogue {
  const file = path.join(folder, indexFile);
  const { topics, entries, glossary } = indexFormat.parse(readText(file) ?? "", file) ?? refuse(file);
  return {
    topics,
    entries,
    glossary,
    versionsOf: (topic) => topics.find(({ name }) => name === topic)?.versions ?? [],
    load: async (entry) => {
      const pack = path.join(folder, packFile(entry));
      return packFormat.parse(unpack(pack), pack) ?? refuse(pack);
    },
  };
}

function unpack(file: string): string {
  try {
    return gunzipSync(readFileSync(file)).toString();
  } catch {
    return refuse(file);
  }
}

function refuse(file: string): never {
  throw new CannotRun(
    `${file} is missing or damaged. Bring it back with \`git checkout -- .redbar\`, or run \`redbar update\` with the workshop that it came from. Your own files are not affected.`,
  );
}
