import { byMail } from "./by-mail.js";
import type { Notifier } from "./given/notifier.js";
import type { MailGateway } from "./given/vendor/mail-gateway.js";
import { notifierOver } from "./notices.js";

interface Outside {
  mail: MailGateway;
}

export function createNotifier(outside: Outside): Notifier {
  return notifierOver(byMail(outside.mail));
}
