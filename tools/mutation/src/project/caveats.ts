// Notes on verdicts that may differ from what a plain `vitest run` of the mutant would show.
import { cannotBePlaced, type Instrumented, type Mutant } from "../mutants/mutant.js";
import type { Judged } from "./case.js";

/** Where code runs as it is written, so that a test could notice a mutant and never meets it. */
export function blindSpots(
  judged: readonly Judged[],
  loadedBySetUp: readonly string[],
  mayStartProcesses: boolean,
): string[] {
  const missed = judged.filter(({ outcome }) => outcome.kind === "missed");
  const inSetUp = loadedBySetUp.filter((file) => missed.some(({ mutant }) => mutant.file === file));
  const notes: string[] = [];
  if (inSetUp.length > 0)
    notes.push(
      `The globalSetup runs ${inSetUp.join(", ")} once, with no mutant on, so a mutant that is missed there may yet fail a test. ` +
        "To judge it, start that code from `setupFiles` or a `beforeAll`.",
    );
  if (mayStartProcesses && missed.length > 0)
    notes.push(
      "The code or its specs can start processes or threads. No mutant is on in those, so what is tested only there counts as missed.",
    );
  return notes;
}

export function sparedNote({ file, location: { start } }: Mutant, spared: string): string {
  return `A mutant at ${file}:${start.line}:${start.column} tried to delete or overwrite ${spared}. It got an error instead, which may be what killed it.`;
}

export function unplacedNotes(sets: readonly Instrumented[]): string[] {
  const unplaced = sets.flatMap(({ ignored = [] }) => ignored.filter(({ reason }) => reason === cannotBePlaced));
  const places = new Set(unplaced.map(({ file, location: { start } }) => `${file}:${start.line}:${start.column}`));
  return [...places].map((place) => `The mutants at ${place} are skipped. ${cannotBePlaced}`);
}
