export function lapTime(_seconds: number): string {
  return "";
}
