import { idOf, type Person } from "./roster.js";

/** Someone to grade: a person of the roster, a folder, or both. */
export interface Match {
  id: string;
  name: string;
  identifier?: string;
  section?: string;
  /** In the folder of submissions. Absent when they handed nothing in. */
  folder?: string;
  /** Absent when there is no roster. */
  onRoster?: boolean;
}

/**
 * Pairs people with folders named `<username>` or `<anything>-<username>`. Usernames hold hyphens too, so `hw-mary-ann`
 * could be Ann's or Mary-Ann's: the prefix that most of the class shares decides.
 */
export function matchToRoster(folders: readonly string[], roster?: readonly Person[]): Match[] {
  if (!roster) return inOrder(folders.map((folder) => ({ id: folder, name: folder, folder })));

  const fits = folders.flatMap((folder) =>
    roster.flatMap((person) => {
      const [whole, id] = [folder.normalize().toLowerCase(), idOf(person).toLowerCase()];
      return whole === id || whole.endsWith(`-${id}`) ? [{ folder, person, prefix: whole.slice(0, -id.length) }] : [];
    }),
  );
  const sharing = new Map<string, number>();
  for (const { prefix } of fits) sharing.set(prefix, (sharing.get(prefix) ?? 0) + 1);
  const support = (prefix: string): number => sharing.get(prefix) ?? 0;
  fits.sort((one, other) => support(other.prefix) - support(one.prefix) || one.prefix.length - other.prefix.length);
  const usual = fits[0]?.prefix ?? "";

  const owned = new Map<Person, string>();
  const unmatched = new Set(folders);
  for (const { folder, person, prefix } of fits) {
    // After the usual prefix comes the whole username. If that is on no roster, its last part is no one's either.
    const isPartOfAnother = prefix !== usual && usual !== "" && prefix.startsWith(usual) && support(prefix) < 2;
    if (!isPartOfAnother && !owned.has(person) && unmatched.delete(folder)) owned.set(person, folder);
  }

  const people = roster.map((person): Match => {
    const { identifier, section, name = identifier ?? idOf(person) } = person;
    return { id: idOf(person), name, identifier, section, folder: owned.get(person), onRoster: true };
  });
  const ids = new Set(people.map(({ id }) => id));
  const unknown = [...unmatched].map((folder) => ({
    id: ids.has(folder) ? `${folder}/` : folder,
    name: folder,
    folder,
    onRoster: false,
  }));
  return inOrder([...people, ...unknown]);
}

/** The same on every machine, which shards rely on. */
export function inOrder<Each extends { id: string }>(people: readonly Each[]): Each[] {
  const key = ({ id }: Each): string => `${id.toLowerCase()}\0${id}`;
  return people.toSorted((one, other) => (key(one) < key(other) ? -1 : 1));
}
