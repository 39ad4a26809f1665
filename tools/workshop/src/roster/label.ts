import type { NameIndex, NameKind } from "./names.js";
import type { Person } from "./person.js";

/** One way to read a folder's name: for each name in it, the people who have that name. */
export type Reading = Person[][];

/** No label is this long, and the ways to split one grow quickly. */
const mostWords = 16;

/**
 * The ways to read all of `words` as people's names of the given kinds, with as few people as there can be: so
 * `mary-ann` is Mary-Ann, if there is one, and not Mary with Ann. Words that are `isFiller` may stand between them.
 */
export function readingsOf(
  words: readonly string[],
  index: NameIndex,
  kinds: readonly NameKind[],
  isFiller: (word: string) => boolean,
): Reading[] {
  if (words.length > mostWords) return [];
  const from: Reading[][] = [];
  from[words.length] = [[]];
  for (let start = words.length - 1; start >= 0; start--) {
    const readings = isFiller(words[start] ?? "") ? [...(from[start + 1] ?? [])] : [];
    for (let end = start + 1; end <= words.length; end++) {
      const name = words.slice(start, end).join("");
      const people = kinds.map((kind) => index.find(name, kind)).find((found) => found.length > 0);
      if (people) readings.push(...(from[end] ?? []).map((rest) => [people, ...rest]));
    }
    const fewest = Math.min(...readings.filter(({ length }) => length > 0).map(({ length }) => length));
    from[start] = readings.filter(({ length }) => length <= fewest).slice(0, 8);
  }
  return (from[0] ?? []).filter(({ length }) => length > 0);
}
