import type { Answer } from "./given/club.js";
import type { Member } from "./member.js";

export const readersAmong = (members: Member[]): string[] =>
  members.flatMap(({ active, wantsNews, address }) => (active && wantsNews ? address : []));

export const feeOf = (team: string, members: Member[]): number =>
  900 * members.filter((member) => member.active && member.team === team).length;

export function answerTo(id: string, members: Member[]): Answer {
  const member = members.find((each) => each.id === id);
  if (member?.active) return "welcome";
  return member ? "inactive" : "unknown";
}
