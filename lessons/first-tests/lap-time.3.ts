export function lapTime(seconds: number): string {
  return `0:${seconds}`;
}
