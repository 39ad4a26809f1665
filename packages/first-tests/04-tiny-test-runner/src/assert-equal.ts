export function assertEqual(_actual: unknown, _expected: unknown): void {
  throw new Error("Not implemented yet");
}
