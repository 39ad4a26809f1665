import { MemoryMailer } from "../src/given/mailer.js";
import { type AccountRecord, MemoryDirectory } from "../src/given/vendor/directory.js";
import type * as Edge from "../src/index.js";

export type Details = Partial<
  AccountRecord["billing"] & { team: string; confirmed: boolean; locked: boolean; wantsNews: boolean }
>;

export function member(id: string, details: Details = {}): AccountRecord {
  const { team = "red", confirmed = true, locked = false, wantsNews = true, ...billing } = details;
  return {
    id,
    team,
    contact: { email: { address: `${id}@example.com`, confirmed }, wantsNews },
    security: { locked },
    billing: { subscription: { paid: true, cancelled: false }, sponsorship: null, ...billing },
  };
}

export function openClub({ createClub }: typeof Edge, records: AccountRecord[]) {
  const mailer = new MemoryMailer();
  const club = createClub({ directory: new MemoryDirectory(records), mailer });
  const mailsOf = (news: string): string[] => {
    club.sendNews(news);
    return mailer.sent
      .splice(0)
      .map(({ address, text }) => `${address}: ${text}`)
      .sort();
  };
  return { club, mailsOf };
}

/** Whether each feature treats such an account as active. */
export function treatmentOf(edge: typeof Edge, details: Details) {
  const { club, mailsOf } = openClub(edge, [member("ann", details)]);
  return { news: mailsOf("Hi").length > 0, fee: club.monthlyFee("red") > 0, signIn: club.signIn("ann") === "welcome" };
}

export const active = { news: true, fee: true, signIn: true };
export const inactive = { news: false, fee: false, signIn: false };
