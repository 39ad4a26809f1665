import type { Clock } from "./given/clock.js";
import type { Notifier } from "./given/notifier.js";
import type { MailGateway } from "./given/vendor/mail-gateway.js";
import type { SmsGateway } from "./given/vendor/sms-gateway.js";

interface Outside {
  mail: MailGateway;
  sms: SmsGateway;
  clock: Clock;
}

export function createNotifier(outside: Outside): Notifier {
  return {
    async delivered({ parcelId, customer, service, neighbour, surprise }) {
      if (surprise) return;
      const text = neighbour ? `Parcel ${parcelId} is with ${neighbour}.` : `Parcel ${parcelId} was delivered.`;
      const hour = outside.clock.now().getUTCHours();
      const isDay = hour >= 8 && hour < 21;
      let failed = false;
      if (service === "express" || isDay) {
        const { status } = await outside.sms.push({ msisdn: customer.phone, payload: text });
        failed = status !== "sent";
      }
      if (service === "express" || !isDay) {
        await outside.mail.submit({ to: [customer.email], subject: "Your parcel", body: text });
      }
      if (failed) throw new Error("The text message was not sent");
    },
  };
}
