import type { Notifier } from "./given/notifier.js";
import type { MailGateway } from "./given/vendor/mail-gateway.js";

interface Outside {
  mail: MailGateway;
}

export function createNotifier(outside: Outside): Notifier {
  return {
    async delivered({ parcelId, customer, neighbour, surprise }) {
      if (surprise) return;
      const text = neighbour ? `Parcel ${parcelId} is with ${neighbour}.` : `Parcel ${parcelId} was delivered.`;
      await outside.mail.submit({ to: [customer.email], subject: "Your parcel", body: text });
    },
  };
}
