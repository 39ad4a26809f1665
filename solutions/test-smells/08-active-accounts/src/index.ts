import { DirectoryAccounts } from "./directory-accounts.js";
import { Door } from "./door.js";
import { Fees } from "./fees.js";
import type { Club } from "./given/club.js";
import type { Mailer } from "./given/mailer.js";
import type { Directory } from "./given/vendor/directory.js";
import { Newsletter } from "./newsletter.js";

export function createClub({ directory, mailer }: { directory: Directory; mailer: Mailer }): Club {
  const accounts = new DirectoryAccounts(directory);
  const [newsletter, fees, door] = [new Newsletter(accounts, mailer), new Fees(accounts), new Door(accounts)];
  return {
    sendNews: (text) => newsletter.send(text),
    monthlyFee: (team) => fees.monthlyFor(team),
    signIn: (id) => door.signIn(id),
  };
}
