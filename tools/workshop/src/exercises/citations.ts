/** The rules that a reference test proves: those cited in its own title, or else in the nearest `describe`. */
export function rulesCitedBy(titles: readonly string[]): number[] {
  const cited = titles.map((title) => /\(rules? (\d[^)]*)\)\s*$/.exec(title)?.[1]).findLast(Boolean);
  return cited?.match(/\d+/g)?.map(Number) ?? [];
}

export function withoutCitation(title: string): string {
  return title.replace(/\s*\(rules? \d[^)]*\)/g, "");
}

/** Every rule that the titles in a spec file cite. */
export function rulesCitedIn(text: string): number[] {
  return [...text.matchAll(/\(rules? \d[^)]*\)(?=\s*["'`])/g)].flatMap(([citation]) => rulesCitedBy([citation]));
}
