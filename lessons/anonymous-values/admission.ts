export const LATE_SHOW_AGE = 16;

export function mayWatchLateShow(age: number): boolean {
  return age >= LATE_SHOW_AGE;
}
