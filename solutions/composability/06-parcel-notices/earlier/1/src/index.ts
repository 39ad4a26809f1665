import { MailChannel } from "./adapters/mail-channel.js";
import { DeliveryNotices } from "./delivery-notices.js";
import type { Notifier } from "./given/notifier.js";
import type { MailGateway } from "./given/vendor/mail-gateway.js";

interface Outside {
  mail: MailGateway;
}

export function createNotifier(outside: Outside): Notifier {
  const mail = new MailChannel(outside.mail);
  return new DeliveryNotices(mail);
}
