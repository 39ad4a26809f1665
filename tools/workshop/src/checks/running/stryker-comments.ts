/** Their code as it is mutated: no comment of theirs can switch a mutant off. Every place stays where it was. */
export function withoutDisabling(text: string): string {
  return text.replace(/(\/[/*]\s*Stryker) disable/g, "$1_disable");
}
