import type { Files } from "@redbar/mutation";
import { digest } from "../folders/digest.js";
import { withoutComments } from "./code-text.js";
import type { Participant } from "./grades.js";

/** The same for work that differs only in comments, formatting and the names of its files. */
export function fingerprintOf(files: Files): string {
  const bare = (text: string): string =>
    withoutComments(text)
      .replace(/[\s;,]+/g, "")
      .replaceAll("'", '"');
  return digest(Object.values(files).map(bare).filter(Boolean).sort().join("\n"));
}

/** Sets `sameAs` on each result. Everyone with the reference's work is told apart already, so they are left out. */
export function withCopiesNamed(participants: readonly Participant[]): Participant[] {
  const holders = new Map<string, Participant[]>();
  for (const person of participants)
    for (const { fingerprint, isSameAsReference } of person.exercises)
      if (fingerprint && !isSameAsReference) holders.set(fingerprint, [...(holders.get(fingerprint) ?? []), person]);
  return participants.map((person) => ({
    ...person,
    exercises: person.exercises.map(({ sameAs: _, ...result }) => {
      const others = (holders.get(result.fingerprint ?? "") ?? []).filter(({ folder }) => folder !== person.folder);
      return others.length > 0 ? { ...result, sameAs: others.map(({ id }) => id) } : result;
    }),
  }));
}
