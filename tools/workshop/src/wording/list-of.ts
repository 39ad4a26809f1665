/** The first few, for a sentence: "a, b, c and 2 more". */
export function listOf(items: readonly string[], most = 3): string {
  return `${items.slice(0, most).join(", ")}${items.length > most ? ` and ${items.length - most} more` : ""}`;
}
