export function lapTime(seconds: number): string {
  return `${Math.floor(seconds / 60)}:${seconds % 60}`;
}
