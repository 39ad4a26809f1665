import { answerTo, feeOf, readersAmong } from "./features.js";
import type { Club } from "./given/club.js";
import type { Mailer } from "./given/mailer.js";
import type { Directory } from "./given/vendor/directory.js";
import { type Member, toMember } from "./member.js";

export function createClub({ directory, mailer }: { directory: Directory; mailer: Mailer }): Club {
  const members = (): Member[] => directory.records().map(toMember).reverse();
  return {
    sendNews: (text) => readersAmong(members()).forEach((address) => mailer.send(address, text)),
    monthlyFee: (team) => feeOf(team, members()),
    signIn: (id) => answerTo(id, members()),
  };
}
