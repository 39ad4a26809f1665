import type { OrgDirectory } from "../src/index.js";

/** A directory that can't be edited and knows about one person. Its answers agree, whichever question is asked. */
export function aDirectoryWhere(
  known: string,
  { above = [], reports = [] }: { above?: string[]; reports?: string[] },
): OrgDirectory {
  const chainAbove = (person: string) =>
    person === known ? [...above] : above.filter((_, rank) => above.slice(0, rank).includes(person));
  return {
    chainAbove,
    managerOf: (person) => chainAbove(person).at(0),
    reportsOf: (person) => (person === known ? [...reports] : []),
  };
}
