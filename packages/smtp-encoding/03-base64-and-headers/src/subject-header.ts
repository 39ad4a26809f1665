export function subjectHeader(_subject: string): string {
  throw new Error("Not implemented yet");
}
