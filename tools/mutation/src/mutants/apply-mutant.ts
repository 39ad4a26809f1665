import { Lines } from "./lines.js";
import type { Mutant } from "./mutant.js";

/** The file as it would be with this one bug written into it. */
export function applyMutant(text: string, mutant: Mutant): string {
  const lines = new Lines(text);
  const start = lines.offsetOf(mutant.location.start);
  const end = lines.offsetOf(mutant.location.end);
  if (text.slice(start, end) !== mutant.original) {
    throw new Error(`Mutant ${mutant.id} was made from another version of ${mutant.file}. Instrument the file again.`);
  }
  return text.slice(0, start) + mutant.replacement + text.slice(end);
}
