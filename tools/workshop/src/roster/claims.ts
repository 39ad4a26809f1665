import { type Reading, readingsOf } from "./label.js";
import { fold, NameIndex, nameWordsOf, wordsOf } from "./names.js";
import { idOf, type Person } from "./person.js";
import type { Sender } from "./sender.js";

/** Whose a submission seems to be, by its name alone. */
export type Claim =
  | { kind: "sure"; people: Person[]; by: Evidence; remark?: string }
  /** `why` is a sentence. */
  | { kind: "doubtful"; people: Person[]; why: string }
  | { kind: "nobody" };

/** The strongest first. Of two submissions that seem to be one person's, the one with the stronger evidence is. */
export const evidence = ["number", "username", "group", "name", "ending", "part of a name"] as const;
export type Evidence = (typeof evidence)[number];

const fillers = /^(\d+|and|with|und|et|pair|group|team|final|main|master|submission|solution|homework|hw\d*|lab\d*)$/;

/** Reads the names of a class's submissions. What most of them share, such as an assignment's name, is nobody's. */
export class ClaimReader {
  readonly #index: NameIndex;
  readonly #groups = new Map<string, Person[]>();
  readonly #prefixes = new Map<string, number>();
  readonly #wordCounts = new Map<string, number>();
  readonly #usualPrefix: string;

  constructor(
    senders: readonly Sender[],
    private readonly roster: readonly Person[],
  ) {
    const tally = (counts: Map<string, number>, key: string): void => void counts.set(key, (counts.get(key) ?? 0) + 1);
    this.#index = new NameIndex(roster);
    for (const person of roster)
      for (const group of person.groups ?? []) this.#groups.set(group, [...(this.#groups.get(group) ?? []), person]);
    for (const { label } of senders) {
      for (const { prefix } of this.#usernamesEnding(label)) tally(this.#prefixes, prefix);
      for (const word of new Set(wordsOf(label))) tally(this.#wordCounts, word);
    }
    // In `ann-bob`, `ann-` is no assignment's name.
    const [usual] = [...this.#prefixes]
      .filter(([prefix, count]) => count > 2 || !this.#index.has(wordsOf(prefix).at(-1) ?? ""))
      .sort(([one, ones], [other, others]) => others - ones || one.length - other.length);
    this.#usualPrefix = usual?.[0] ?? "";
  }

  membersOf(group: string): Person[] {
    return this.#groups.get(group) ?? [];
  }

  claimOf(sender: Sender): Claim {
    const { label } = sender;
    return (
      this.#byGroup(sender) ??
      this.#byNumber(sender) ??
      this.#byUsername(label) ??
      this.#byNames(label) ??
      this.#byEnding(label) ??
      this.#byAnyWord(label)
    );
  }

  /** `Group 3`, `cs-tdd-group-3` for the group `3`, or Moodle's older `Group 3-Ann Lee`. */
  #byGroup({ label, account }: Sender): Claim | undefined {
    const words = wordsOf(label.replace(/(?<=\p{L})(?=\d+$)/u, " "));
    const endings = words.map((_, start) => words.slice(start).join(""));
    const isNumbered = (group: string): boolean => /\d$/.test(group);
    const fit = (group: string): number => {
      const name = fold(group);
      if (account?.system === "Moodle" && label.startsWith(`${group}-`)) return 0;
      if (endings[0] === name) return 0;
      const forms = ["group", "team", "pair"].map((word) => word + name.replace(/^(group|team|pair)/, ""));
      const mayEnd = !account && (isNumbered(group) || !this.#index.has(name)) && !/^(\d+|.)$/.test(name);
      const start = endings.findIndex((ending) => forms.includes(ending) || (mayEnd && ending === name));
      return start < 0 ? Infinity : start;
    };
    const fits = [...this.#groups.keys()].map((group) => ({ group, fit: fit(group) }));
    const best = fits.filter((each) => each.fit < Infinity && fits.every((other) => each.fit <= other.fit));
    const people = best.flatMap(({ group }) => this.membersOf(group));
    if (best.length > 1) return { kind: "doubtful", people, why: "Its name fits several groups." };
    return best.length === 1 ? { kind: "sure", people, by: "group" } : undefined;
  }

  #byNumber({ label, account }: Sender): Claim | undefined {
    const numbered = this.roster.filter((person) => account && person.account?.system === account.system);
    if (!account || numbered.length === 0) return undefined;
    const owner = numbered.find((person) => person.account?.number === account.number);
    const named = this.#index.find(fold(label), "whole");
    const elsewhere =
      account.system === "Moodle" ? " Moodle's numbers differ for each assignment: is the worksheet this one's?" : "";
    if (!owner)
      return named.length > 0
        ? { kind: "doubtful", people: named, why: `Its name is on the roster, but its number is not.${elsewhere}` }
        : { kind: "nobody" };

    const words = nameWordsOf(owner);
    const isHidden = words.length === 0 || /^(participant)?$/.test(fold(label));
    if (isHidden || named.includes(owner)) return { kind: "sure", people: [owner], by: "number" };
    const isAlike = words.some((word) => word.length > 1 && fold(label).includes(word));
    // Canvas gives a group's work the group's name, and the number of one member.
    if (named.length > 0 || (!isAlike && account.system === "Moodle"))
      return { kind: "doubtful", people: [owner, ...named], why: `Its number and its name disagree.${elsewhere}` };
    const remark =
      isAlike || owner.groups
        ? undefined
        : `Matched by its number, though it is named "${label}". If that is a group, --groups gives each member the mark.`;
    return { kind: "sure", people: [owner], by: "number", remark };
  }

  #byUsername(label: string): Claim | undefined {
    const fits = this.#usernamesEnding(label);
    const usual = fits.filter(({ prefix }) => prefix === this.#usualPrefix);
    const people = (usual.length > 0 ? usual : fits.filter(({ prefix }) => prefix === "")).map(({ person }) => person);
    return people.length === 1 ? { kind: "sure", people, by: usual.length > 0 ? "username" : "name" } : undefined;
  }

  #byNames(label: string): Claim | undefined {
    const hasPrefix = label.normalize().toLowerCase().startsWith(this.#usualPrefix);
    const words = wordsOf(
      label
        .normalize()
        .slice(hasPrefix ? this.#usualPrefix.length : 0)
        .replace(/(?<=\p{Ll})(?=\p{Lu})/gu, " "),
    );
    const isShared = (word: string): boolean => (this.#wordCounts.get(word) ?? 0) > 1 && !this.#index.has(word);
    const isFiller = (word: string): boolean => fillers.test(word) || isShared(word);
    // What comes before the first name may be the assignment's.
    const fromFirstName = words.slice(
      Math.max(
        0,
        words.findIndex((word) => this.#index.has(word)),
      ),
    );
    const read = (...kinds: Parameters<typeof readingsOf>[2]): Reading[] => {
      const readings = readingsOf(words, this.#index, kinds, isFiller);
      if (readings.length > 0) return readings;
      return readingsOf(fromFirstName, this.#index, kinds, isFiller).filter(({ length }) => length > 1);
    };

    const whole = read("whole");
    // First and family names are never mixed: `ann-smith` is a stranger, and not Ann Lee with Bob Smith.
    const readings = whole.length > 0 ? whole : [...read("whole", "first"), ...read("family")];
    const people = [...new Set(readings.flat(2))];
    if (people.length === 0) return undefined;
    const isClear = readings.every(
      (reading) => reading.every(({ length }) => length === 1) && new Set(reading.flat()).size === people.length,
    );
    if (!isClear) return { kind: "doubtful", people, why: "Its name fits more than one person." };
    if (whole.length > 0) return { kind: "sure", people, by: "name" };
    return {
      kind: "sure",
      people,
      by: "part of a name",
      remark: `The folder "${label}" was matched by a first or family name alone.`,
    };
  }

  /** `<anything>-<username>`, unless the usual prefix shows that the username is longer, and on no roster. */
  #byEnding(label: string): Claim | undefined {
    const usual = this.#usualPrefix;
    const support = (prefix: string): number => this.#prefixes.get(prefix) ?? 0;
    const [best] = this.#usernamesEnding(label)
      .filter(({ prefix }) => usual === "" || !prefix.startsWith(usual) || support(prefix) > 1)
      .filter(({ prefix }) => !wordsOf(prefix).some((word) => this.#index.has(word)))
      .sort((one, other) => support(other.prefix) - support(one.prefix) || one.prefix.length - other.prefix.length);
    if (!best) return undefined;
    const remark = support(best.prefix) > 1 ? undefined : `The folder "${label}" was matched by its ending alone.`;
    return { kind: "sure", people: [best.person], by: "ending", remark };
  }

  #byAnyWord(label: string): Claim {
    const words = wordsOf(label);
    const names = words.flatMap((word, at) => [word, word + (words[at + 1] ?? "")]);
    const found = (...kinds: Parameters<typeof readingsOf>[2]): Person[] => [
      ...new Set(kinds.flatMap((kind) => names.flatMap((name) => this.#index.find(name, kind)))),
    ];
    const people = found("whole").length > 0 ? found("whole") : found("first", "family");
    return people.length > 0
      ? { kind: "doubtful", people, why: "Only a part of its name is on the roster." }
      : { kind: "nobody" };
  }

  #usernamesEnding(label: string): { person: Person; prefix: string }[] {
    const whole = label.normalize().toLowerCase();
    return this.roster.flatMap((person) => {
      const id = idOf(person).toLowerCase();
      return whole === id || whole.endsWith(`-${id}`) ? [{ person, prefix: whole.slice(0, -id.length) }] : [];
    });
  }
}
