import { CannotRun } from "@redbar/mutation";
import { suggestion } from "./suggestion.js";

export const glossaryFile = "packages/GLOSSARY.md";

const plain = (words: string): string => words.toLowerCase().replace(/[^a-z0-9]/g, "");

/**
 * The entry for a term, as Markdown. An entry starts with a `###` heading. It is also found by a word that it has in
 * bold, and by the rules on its line `Findings:`.
 */
export function lookUp(glossary: string, term: string): string {
  const entries = glossary.split(/^(?=#)/m).filter((part) => part.startsWith("### "));
  const titleOf = (entry: string): string => entry.slice("### ".length, entry.indexOf("\n"));
  const rulesOf = (entry: string): string[] => /^Findings: (.*)/m.exec(entry)?.[1]?.split(",") ?? [];
  const boldIn = (entry: string): string[] => entry.match(/\*\*.*?\*\*/g) ?? [];
  const wanted = plain(term);
  const isWanted = (name: string): boolean =>
    [wanted, wanted.replace(/e?s$/, ""), wanted.replace(/s$/, "")].includes(plain(name));
  const entry =
    entries.find((each) => isWanted(titleOf(each))) ??
    entries.find((each) => [...rulesOf(each), ...boldIn(each)].some(isWanted)) ??
    entries.find((each) => wanted && plain(titleOf(each)).includes(wanted));
  if (entry) return entry.trim();
  const titles = entries.map((each) => titleOf(each).toLowerCase());
  throw new CannotRun(
    `The glossary has no "${term}". ${suggestion(term.toLowerCase(), titles)} \`redbar glossary\` shows all of it.`,
  );
}
