import type { Club } from "./given/club.js";
import type { Mailer } from "./given/mailer.js";
import type { Directory } from "./given/vendor/directory.js";

export function createClub({ directory, mailer }: { directory: Directory; mailer: Mailer }): Club {
  return {
    sendNews(text) {
      for (const record of directory.records()) {
        if (!record.contact.wantsNews || !record.contact.email.confirmed || record.security.locked) continue;
        const sponsored = record.billing.sponsorship?.approved && !record.billing.sponsorship.expired;
        if (sponsored || (record.billing.subscription?.paid && !record.billing.subscription.cancelled)) {
          mailer.send(record.contact.email.address, text);
        }
      }
    },

    monthlyFee(team) {
      let cents = 0;
      for (const record of directory.records()) {
        const { subscription } = record.billing;
        const sponsored = record.billing.sponsorship?.approved && !record.billing.sponsorship.expired;
        if (record.team !== team || (!sponsored && (!subscription?.paid || subscription.cancelled))) continue;
        if (record.contact.email.confirmed && !record.security.locked) cents += 900;
      }
      return cents;
    },

    signIn(id) {
      const record = directory.records().find((each) => each.id === id);
      if (!record) return "unknown";
      if (record.security.locked || !record.contact.email.confirmed) return "inactive";
      const sponsored = record.billing.sponsorship?.approved && !record.billing.sponsorship.expired;
      if (sponsored) return "welcome";
      if (!record.billing.subscription?.paid || record.billing.subscription.cancelled) return "inactive";
      return "welcome";
    },
  };
}
