/** A day in UTC, such as `2030-03-01`. */
export type Day = string;

export interface Loan {
  bookId: string;
  readerId: string;
  dueOn: Day;
  returnedOn: Day | null;
}

const millisecondsADay = 86_400_000;

export function dayOf(moment: Date): Day {
  return moment.toISOString().slice(0, "YYYY-MM-DD".length);
}

export function daysBetween(earlier: Day, later: Day): number {
  return (Date.parse(later) - Date.parse(earlier)) / millisecondsADay;
}
