import { listOf } from "../wording/list-of.js";
import { type Claim, ClaimReader, evidence } from "./claims.js";
import { idOf, type Person } from "./person.js";
import type { Account, Sender } from "./sender.js";

/** Someone to grade: a person of the roster, a submission, or both. */
export interface Match {
  id: string;
  name: string;
  identifier?: string;
  section?: string;
  account?: Account;
  /** Names their submission, which a pair shares. Absent when they handed nothing in. */
  folder?: string;
  /** Absent when there is no roster. */
  onRoster?: boolean;
  late?: boolean;
  /** For the instructor alone, since they name other people: what is in doubt about whose work this is. */
  remarks?: string[];
}

export interface Received extends Sender {
  /** It holds no code, as when someone writes "see my partner's". */
  isEmpty?: boolean;
}

/** A larger group that shares one member's work is more likely a tutorial group in which one person handed in. */
const largestTeam = 4;

/** Gives each person their submission. One that is in doubt is graded under its own name, and given to nobody. */
export function matchToRoster(received: readonly Received[], roster?: readonly Person[]): Match[] {
  if (!roster)
    return inOrder(received.map((sender) => ({ ...underOwnName(sender), late: sender.isLate || undefined })));

  const reader = new ClaimReader(received, roster);
  const claims = new Map(received.map((sender) => [sender, reader.claimOf(sender)]));
  const remarks = new Map<Person | Received, string[]>();
  const remark = (about: Person | Received, text: string): void =>
    void remarks.set(about, [...(remarks.get(about) ?? []), text]);

  const owned = new Map<Person, Received>();
  for (const person of roster) {
    const [best, second] = strongestFirst(claims, person);
    if (!best) continue;
    const isTie = best.rank === second?.rank && !best.sender.isEmpty;
    if (!isTie) owned.set(person, best.sender);
    if (!isTie && best.remark) remark(person, best.remark);
  }
  shareInGroups(roster, reader, owned, remark);

  const given = new Set(owned.values());
  for (const [sender, claim] of claims) {
    if (claim.kind === "nobody") {
      if (/(group|team|pair)[ -]?\d+$/i.test(sender.label))
        remark(sender, "This folder matches nobody on the roster. If it is a group's, say who is in it with --groups.");
      continue;
    }
    const others = claim.people.filter((person) => owned.get(person) !== sender);
    if (others.length === 0 || (sender.isEmpty && others.every((person) => owned.has(person)))) continue;
    const why = claim.kind === "doubtful" ? claim.why : "Another submission fits as well, or better.";
    if (!given.has(sender))
      remark(
        sender,
        `It may be the work of ${listOf(others.map(nameAndId))}. ${why} To settle it, name it by its owner's id.`,
      );
    for (const person of others)
      remark(person, `"${sender.folder}" may be theirs, and does not count for them. ${why}`);
  }

  const ids = new Set<string>();
  const unique = (id: string, suffix: string): string =>
    ids.has(id) ? unique(id + suffix, suffix) : (ids.add(id), id);
  const people = roster.map((person): Match => {
    const { identifier, section, account, name = identifier ?? idOf(person) } = person;
    const sender = owned.get(person);
    const late = (sender && (sender.isLate || person.isLate)) || undefined;
    const id = unique(idOf(person), ` ${account?.number ?? 2}`);
    return {
      id,
      name,
      identifier,
      section,
      account,
      folder: sender?.folder,
      onRoster: true,
      late,
      remarks: remarks.get(person),
    };
  });
  const isAccountedFor = (sender: Received): boolean =>
    given.has(sender) || (sender.isEmpty === true && claims.get(sender)?.kind === "sure" && !remarks.has(sender));
  const unknown = received
    .filter((sender) => !isAccountedFor(sender))
    .map((sender) => ({
      ...underOwnName(sender),
      id: unique(sender.folder, "/"),
      onRoster: false,
      late: sender.isLate || undefined,
      remarks: remarks.get(sender),
    }));
  return inOrder([...people, ...unknown]);
}

/** The same on every machine, which shards rely on. */
export function inOrder<Each extends { id: string }>(people: readonly Each[]): Each[] {
  const key = ({ id }: Each): string => `${id.toLowerCase()}\0${id}`;
  return people.toSorted((one, other) => (key(one) < key(other) ? -1 : 1));
}

function strongestFirst(
  claims: ReadonlyMap<Received, Claim>,
  person: Person,
): { sender: Received; rank: number; remark?: string }[] {
  return [...claims]
    .flatMap(([sender, claim]) =>
      claim.kind === "sure" && claim.people.includes(person)
        ? [{ sender, remark: claim.remark, rank: sender.isEmpty ? evidence.length : evidence.indexOf(claim.by) }]
        : [],
    )
    .sort((one, other) => one.rank - other.rank);
}

/** A member with no work of their own gets the group's, if the group has just one. */
function shareInGroups(
  roster: readonly Person[],
  reader: ClaimReader,
  owned: Map<Person, Received>,
  remark: (person: Person, text: string) => void,
): void {
  const before = new Map([...owned].filter(([, sender]) => !sender.isEmpty));
  for (const person of roster) {
    // With a group for each assignment, only a repository's name tells which is meant.
    const [group, ...otherGroups] = person.groups ?? [];
    if (group === undefined || otherGroups.length > 0) continue;
    const members = reader.membersOf(group);
    const [work, ...others] = new Set(members.flatMap((member) => before.get(member) ?? []));
    if (!work) continue;
    const folders = listOf([work, ...others].map(({ folder }) => `"${folder}"`));
    if (before.has(person)) {
      if (others.length > 0 && members.length <= largestTeam)
        remark(person, `The group ${group} handed in ${folders}. Each member has the mark for their own.`);
    } else if (others.length === 0 && members.length <= largestTeam) owned.set(person, work);
    else remark(person, `Others of the group ${group} handed in ${folders}, which does not count for them.`);
  }
}

function underOwnName({ folder, label, account }: Sender): Match {
  return { id: folder, name: account?.system === "Moodle" && label !== "Participant" ? label : folder, folder };
}

function nameAndId(person: Person): string {
  return person.name && person.name !== idOf(person) ? `${person.name} (${idOf(person)})` : idOf(person);
}
