import { CannotRun } from "@redbar/mutation";
import { z } from "zod";
import { decodeText } from "../disk/decode-text.js";
import { objectIn } from "../folders/json.js";
import { fold } from "./names.js";
import { idOf, type Person } from "./person.js";
import { readRoster, type Roster } from "./roster.js";

const teamsFile = z.object({
  schema: z.literal("classroom50/teams/v1"),
  assignments: z.record(
    z.string(),
    z.object({ teams: z.array(z.object({ slug: z.string(), members: z.array(z.string()) })) }),
  ),
});

/**
 * A roster with the groups of another file: Classroom 50's `teams.json`, or any roster with a group column, such as
 * the one that Canvas exports for a group set.
 */
export async function withGroups(roster: Roster | undefined, bytes: Uint8Array, file: string): Promise<Roster> {
  const members = file.endsWith(".json") ? classroom50Teams(bytes, file) : (await readRoster(bytes, file)).people;
  if (!members.some(({ groups }) => groups))
    throw new CannotRun(
      `${file} puts nobody in a group. Give it a column headed "group", or name Classroom 50's teams.json.`,
    );
  if (!roster) return { file, people: members, notes: [] };

  const groups = new Map<Person, string[] | undefined>();
  const notes = [...roster.notes];
  for (const member of members.filter(({ groups }) => groups)) {
    const [person, ...others] = peopleLike(member, roster.people);
    if (person && others.length === 0) groups.set(person, member.groups);
    else
      notes.push(
        `${file}: ${idOf(member)} is ${person ? "more than one person" : "nobody"} on the roster, and was put in no group.`,
      );
  }
  return {
    ...roster,
    notes,
    people: roster.people.map((person) => ({ ...person, groups: groups.get(person) ?? person.groups })),
  };
}

function peopleLike(member: Person, people: readonly Person[]): Person[] {
  const idsOf = ({ account, username, identifier, email }: Person): string[] =>
    [account && `${account.system} ${account.number}`, username, identifier, email].flatMap(
      (id) => id?.toLowerCase() ?? [],
    );
  const nameOf = ({ name, username }: Person): string =>
    (name ?? username ?? "")
      .split(/[\s,]+/)
      .map(fold)
      .sort()
      .join();
  const byId = people.filter((person) => idsOf(person).some((id) => idsOf(member).includes(id)));
  return byId.length > 0 ? byId : people.filter((person) => nameOf(member) !== "" && nameOf(person) === nameOf(member));
}

/** A team's repository is `<classroom>-<assignment>-group-<n>`, so someone has one such name for each assignment. */
function classroom50Teams(bytes: Uint8Array, file: string): Person[] {
  const { data } = teamsFile.safeParse(objectIn(decodeText(bytes)));
  if (!data)
    throw new CannotRun(
      `${file} is not Classroom 50's teams.json. Take it from the classroom's folder in your classroom50 repository.`,
    );
  const groups = new Map<string, string[]>();
  for (const [assignment, { teams }] of Object.entries(data.assignments))
    for (const { slug, members } of teams)
      for (const username of members)
        groups.set(username, [...(groups.get(username) ?? []), `${assignment}-group-${slug.replace(/^.*-/, "")}`]);
  return [...groups].map(([username, names]) => ({ username, groups: names }));
}
