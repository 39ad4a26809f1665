import type { Curriculum, Exercise } from "../exercises/exercise.js";
import { compress } from "./compress.js";
import type { Contents } from "./layout.js";
import { indexFile, indexFormat, packFile, packFormat } from "./packed-curriculum.js";

/** An exercise goes into several branches, and is compressed once. */
const packs = new WeakMap<Exercise, Uint8Array>();

/** The files that `packedCatalogue` reads, in the given folder. */
export function packCurriculum(folder: string, { topics, exercises, glossary }: Curriculum): Contents {
  const entries = exercises.map(({ name, topic, path }) => ({ name, topic, path }));
  return {
    [`${folder}/${indexFile}`]: indexFormat.print({ topics, entries, glossary }),
    ...Object.fromEntries(exercises.map((exercise) => [`${folder}/${packFile(exercise)}`, pack(exercise)])),
  };
}

function pack(exercise: Exercise): Uint8Array {
  const packed = packs.get(exercise) ?? compress(packFormat.print(exercise));
  packs.set(exercise, packed);
  return packed;
}
