export function lapTime(seconds: number): string {
  return `${Math.round(seconds / 60)}:${seconds % 60}`;
}
