/** Whether this is the condition of an `if` that holds tests beside the code, as Vitest's `includeSource` allows. */
export function opensTests(condition: string): boolean {
  return /^import\.meta\.vitest\b(?![^]*\|\|)/.test(condition);
}
