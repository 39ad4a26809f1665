import type { Files } from "@redbar/mutation";
import { contractFile, isSource, isSpec } from "../exercises/files.js";
import type { Fragment } from "./fragments.js";
import { namesModule, place, type Placed } from "./placement.js";

export interface Combined {
  placed: Placed[];
  /** Changed files that the answer does without: another version of it, or code that nothing uses. */
  leftOut: Placed[];
}

/** One answer from all the copies and parts of an exercise that a submission holds. */
export function combine(fragments: readonly Fragment[], starter: Files): Combined {
  const isChanged = ({ path, file }: Placed): boolean => file.text !== starter[path];
  const isWhole = (files: readonly Placed[]): boolean =>
    files.some(({ path, isMoved }) => path === contractFile && !isMoved);
  const rankOf = (files: readonly Placed[]): number[] => [
    Number(files.some(isChanged)),
    Number(isWhole(files)),
    // In a copy of the checkout, `work/` is where the participant works.
    Number(files.some(({ file }) => /(^|\/)work\/packages\//.test(file.path))),
    files.filter(isChanged).length,
  ];
  const [first = [], ...others] = fragments
    .map((fragment) => place(fragment, starter))
    .sort((one, other) => compare(rankOf(other), rankOf(one)));

  const answer = new Map<string, Placed>();
  const leftOut: Placed[] = [];
  const take = (candidate: Placed): void => {
    const present = answer.get(candidate.path);
    if (!present || (!isChanged(present) && isChanged(candidate))) answer.set(candidate.path, candidate);
    else if (isChanged(candidate)) leftOut.push(candidate);
  };
  first.toSorted((one, other) => Number(one.isMoved) - Number(other.isMoved)).forEach(take);

  const importers = [first, ...others].flat().flatMap(({ file }) => file.imports);
  const isNeeded = ({ path, file }: Placed): boolean =>
    path in starter || isSpec(path) || importers.some((specifier) => namesModule(specifier, file));
  for (const other of others) {
    const changed = other.filter(isChanged);
    const isAnotherVersion =
      (isWhole(other) && other.some(({ path }) => !isSource(path))) ||
      changed.some(
        ({ path, file }) =>
          answer.has(path) && isChanged(answer.get(path) as Placed) && answer.get(path)?.file.text !== file.text,
      );
    for (const each of changed)
      if (!isAnotherVersion && (!isWhole(first) || isNeeded(each))) take(each);
      else leftOut.push(each);
  }
  return {
    placed: [...answer.values()],
    leftOut: leftOut.filter(({ path, file }) => answer.get(path)?.file.text !== file.text),
  };
}

function compare(one: readonly number[], other: readonly number[]): number {
  return one.map((value, position) => value - (other[position] ?? 0)).find(Boolean) ?? 0;
}
