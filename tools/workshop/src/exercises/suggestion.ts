import { distance } from "fastest-levenshtein";

/** A sentence that offers the known name nearest to a mistaken one. */
export function suggestion(mistaken: string, known: readonly string[]): string {
  const typed = mistaken.toLowerCase();
  const remoteness = (name: string): number =>
    typed.length > 2 && name.toLowerCase().includes(typed) ? name.length / 100 : distance(typed, name.toLowerCase());
  const [nearest] = known.toSorted((one, other) => remoteness(one) - remoteness(other));
  return nearest === undefined ? "" : `Did you mean "${nearest}"?`;
}
