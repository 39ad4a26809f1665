import type { Versions } from "../../disk/installed-versions.js";
import type { Ranges } from "../packages/tool.js";

/** What a participant folder installs: the versions that the gate ran on, however much later it is installed. */
export interface Pinned {
  dependencies: Ranges;
  overrides: Ranges;
}

/**
 * A lockfile would serve one package manager, and be rewritten by its first install. To both npm and pnpm, the override
 * `"a@1.2.3": "1.2.3"` says that every range which allows that version gets it, and it leaves other ranges alone.
 */
export function pinned(ranges: Ranges, installed: readonly Versions[]): Pinned {
  const direct = Object.assign({}, ...installed.map((each) => each.direct)) as Ranges;
  const dependencies = Object.fromEntries(Object.entries(ranges).map(([name, range]) => [name, direct[name] ?? range]));
  const all = installed.flatMap((each) => [
    ...each.indirect,
    ...Object.entries(each.direct).map((library) => library.join("@")),
  ]);
  // The first that fits is taken, so the newest of a name comes first.
  const overrides = [...new Set(all)]
    .map((library) => [library, nameOf(library), library.slice(nameOf(library).length + 1)] as const)
    .filter(([, name, version]) => dependencies[name] !== version)
    .sort(([, one, ones], [, other, others]) =>
      one === other ? others.localeCompare(ones, "en", { numeric: true }) : one < other ? -1 : 1,
    );
  return { dependencies, overrides: Object.fromEntries(overrides.map(([library, , version]) => [library, version])) };
}

/** Tells our overrides from those that a participant added. */
export function isPin([library, version]: [string, unknown]): boolean {
  return library === `${nameOf(library)}@${String(version)}`;
}

function nameOf(library: string): string {
  return library.slice(0, library.lastIndexOf("@"));
}
