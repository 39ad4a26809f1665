import type { Club } from "./given/club.js";
import type { Mailer } from "./given/mailer.js";
import type { AccountRecord, Directory } from "./given/vendor/directory.js";
const isConfirmed = (r: AccountRecord) => r.contact.email.confirmed;
const isLocked = (r: AccountRecord) => r.security.locked;
const isSubscribed = (r: AccountRecord) => r.billing.subscription?.paid && !r.billing.subscription.cancelled;
const isSponsored = (r: AccountRecord) => r.billing.sponsorship?.approved && !r.billing.sponsorship.expired;
export function makeClub(directory: Directory, mailer: Mailer): Club {
  return {
    sendNews(text) {
      for (const record of directory.records()) {
        if (!record.contact.wantsNews || !isConfirmed(record) || isLocked(record)) continue;
        if (isSubscribed(record) || isSponsored(record)) mailer.send(record.contact.email.address, text);
      }
    },
    monthlyFee(team) {
      let cents = 0;
      for (const record of directory.records()) {
        if (record.team !== team || !(isSubscribed(record) || isSponsored(record))) continue;
        if (isConfirmed(record) && !isLocked(record)) cents += 900;
      }
      return cents;
    },
    signIn(id) {
      const record = directory.records().find((each) => each.id === id);
      if (!record) return "unknown";
      if (isLocked(record) || !isConfirmed(record)) return "inactive";
      if (!isSubscribed(record) && !isSponsored(record)) return "inactive";
      return "welcome";
    },
  };
}
