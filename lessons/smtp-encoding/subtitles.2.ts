export function linesOf(): string[] {
  return [];
}
