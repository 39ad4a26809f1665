import type { Person } from "./person.js";

const unaccented: Record<string, string> = {
  ł: "l",
  ø: "o",
  đ: "d",
  ð: "d",
  ß: "ss",
  æ: "ae",
  œ: "oe",
  ı: "i",
  þ: "th",
};

/** A name as it reads with case, accents, spaces and punctuation gone. */
export function fold(text: string): string {
  return text
    .toLowerCase()
    .normalize("NFKD")
    .replace(/[^\p{L}\p{N}]/gu, "")
    .replace(/\P{ASCII}/gu, (letter) => unaccented[letter] ?? letter);
}

export function wordsOf(text: string): string[] {
  return text
    .split(/[^\p{L}\p{N}\p{M}'’]+/u)
    .map(fold)
    .filter(Boolean);
}

/** How surely a name is one person's: a username or a whole name is, and a first or a family name may be. */
export type NameKind = "whole" | "first" | "family";

/** Finds people by any of the names that they might give a folder. */
export class NameIndex {
  readonly #people: Record<NameKind, Map<string, Person[]>> = { whole: new Map(), first: new Map(), family: new Map() };

  constructor(people: readonly Person[]) {
    for (const person of people)
      for (const [kind, names] of Object.entries(namesOf(person)) as [NameKind, string[]][])
        for (const name of new Set(names)) this.#people[kind].set(name, [...this.find(name, kind), person]);
  }

  /** `name` is folded. */
  find(name: string, kind: NameKind): Person[] {
    return this.#people[kind].get(name) ?? [];
  }

  has(name: string): boolean {
    return Object.values(this.#people).some((names) => names.has(name));
  }
}

/** The words of their name, given names first. A plain list may have names where usernames would be. */
export function nameWordsOf({ name, username = "" }: Person): string[] {
  const [family = "", given] = (name ?? (username.includes(" ") ? username : "")).split(",");
  return wordsOf(`${given ?? ""} ${family}`);
}

function namesOf(person: Person): Record<NameKind, string[]> {
  const { username, identifier, email } = person;
  const words = nameWordsOf(person);
  const ids = [username, identifier, email].flatMap((id) => (id ? [id, id.replace(/@.*/, "")] : []));
  // Canvas puts the family name first, and that may be several words.
  const rotations = words.map((_, start) => [...words.slice(start), ...words.slice(0, start)].join(""));
  const withoutMiddle = words.length > 2 ? [`${words[0]}${words.at(-1)}`] : [];
  return {
    whole: [...ids.map(fold), ...rotations, ...withoutMiddle].filter(Boolean),
    first: words.slice(0, 1),
    family: words.slice(1).slice(-1),
  };
}
