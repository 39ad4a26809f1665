import { listOf } from "../wording/list-of.js";
import type { Participant } from "./grades.js";

/** What a score does not say, and an instructor should act on. It may name other people. */
export function remarksOn(person: Participant): string[] {
  const { status, onRoster, late, reason, notes, remarks = [], exercises } = person;
  const asReference = exercises.filter((each) => each.isSameAsReference).map(({ exercise }) => exercise);
  return [
    ...(status === "missing" && remarks.length === 0 ? ["On the roster, but no folder has this name."] : []),
    ...(onRoster === false && remarks.length === 0 ? ["This folder matches nobody on the roster."] : []),
    ...remarks,
    ...(reason ? [reason] : []),
    ...notes,
    ...(late ? ["Handed in late. Nothing was taken off."] : []),
    ...(asReference.length > 0 ? [`The same as the reference solution: ${listOf(asReference)}.`] : []),
    ...exercises.flatMap(({ exercise, sameAs }) =>
      sameAs ? [`${exercise}: The same work as ${listOf(sameAs)}.`] : [],
    ),
  ];
}

/** Those whose mark may be wrong come before those who are only late, or have the same work as another. */
export function mostUrgentFirst(participants: readonly Participant[]): Participant[] {
  const urgency = ({ status, onRoster, remarks, notes, score }: Participant): number => {
    if (onRoster === false || remarks) return 2;
    if (status !== "graded") return status === "failed" ? 0 : 1;
    return notes.length > 0 && score < 100 ? 3 : 4;
  };
  return participants.toSorted((one, other) => urgency(one) - urgency(other));
}
