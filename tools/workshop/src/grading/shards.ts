import { CannotRun } from "@redbar/mutation";
import { inOrder } from "../roster/matching.js";
import { withCopiesNamed } from "./copies.js";
import type { Grades, Shard } from "./grades.js";

export function parseShard(text: string): Shard {
  const [index = 0, count = 0] = (/^(\d{1,6})\/(\d{1,6})$/.exec(text.trim()) ?? []).slice(1).map(Number);
  if (index >= 1 && index <= count) return { index, count };
  throw new CannotRun(`"${text}" is not a shard. Write which of how many, counting from 1, such as --shard 2/4.`);
}

/** Round robin, so that shards differ by one person at most. */
export function shareOf<Each>(people: readonly Each[], { index, count }: Shard = { index: 1, count: 1 }): Each[] {
  return people.filter((_, position) => position % count === index - 1);
}

export interface Part {
  /** Where it was read from. */
  place: string;
  grades: Grades;
}

/** All the shards of a class, or whole classes that had the same exercises, as one run would have graded them. */
export function mergeGrades(parts: readonly Part[]): Grades {
  const [first] = parts;
  if (!first) throw new CannotRun("Name the folders to merge.");
  const exercisesOf = ({ grades }: Part): string => grades.exercises.map(({ digest }) => digest).join();
  const classOf = ({ grades: { shard } }: Part): string => `${shard?.count} ${shard?.of}`;
  for (const part of parts) {
    const both = `${first.place} and ${part.place}`;
    if (exercisesOf(part) !== exercisesOf(first))
      throw new CannotRun(
        `${both} were graded on different exercises, or versions of them. Grade both from one checkout, with the same names.`,
      );
    if (classOf(part) !== classOf(first))
      throw new CannotRun(
        `${both} are not shards of one class. Give each shard the same submissions, roster and number of shards.`,
      );
  }
  refuseGaps(parts, first.grades.shard?.count ?? 0);
  refuseDuplicates(parts);

  const exposed = parts.find(({ grades }) => !grades.isolated)?.grades;
  const notes = [...new Set(parts.flatMap(({ grades }) => grades.notes ?? []))];
  return {
    isolated: !exposed,
    whyNotIsolated: exposed?.whyNotIsolated,
    notes: notes.length > 0 ? notes : undefined,
    exercises: first.grades.exercises,
    participants: withCopiesNamed(inOrder(parts.flatMap(({ grades }) => grades.participants))),
  };
}

function refuseGaps(parts: readonly Part[], count: number): void {
  const absent = Array.from({ length: count }, (_, position) => position + 1)
    .filter((index) => !parts.some(({ grades }) => grades.shard?.index === index))
    .map((index) => `${index}/${count}`);
  if (absent.length > 0)
    throw new CannotRun(
      `No folder holds shard ${absent.join(" or ")}, so people would be left out. Name the folders of all ${count}.`,
    );
}

function refuseDuplicates(parts: readonly Part[]): void {
  const places = new Map<string, string>();
  for (const { place, grades } of parts)
    for (const { id } of grades.participants) {
      if (places.has(id))
        throw new CannotRun(`${id} is in both ${places.get(id)} and ${place}. Merge only one of them.`);
      places.set(id, place);
    }
}
