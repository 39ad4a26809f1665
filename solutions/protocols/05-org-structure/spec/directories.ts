import type { OrgDirectory } from "../src/index.js";

interface Place {
  above?: string[];
  reports?: string[];
}

/** A directory that can't be edited, built around one person. Its answers agree, whichever question is asked. */
export function aDirectoryWhere(known: string, { above = [], reports = [] }: Place): OrgDirectory {
  const line = [known, ...above];
  const chainAbove = (person: string) => (line.includes(person) ? line.slice(line.indexOf(person) + 1) : []);
  return {
    chainAbove,
    managerOf: (person) => chainAbove(person).at(0),
    reportsOf: (person) => (person === known ? [...reports] : []),
  };
}
