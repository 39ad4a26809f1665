import { byMail } from "./by-mail.js";
import { bySms } from "./by-sms.js";
import type { Clock } from "./given/clock.js";
import type { Notifier } from "./given/notifier.js";
import type { MailGateway } from "./given/vendor/mail-gateway.js";
import type { SmsGateway } from "./given/vendor/sms-gateway.js";
import { notifierOver } from "./notices.js";
import { routed } from "./routes.js";

interface Outside {
  mail: MailGateway;
  sms: SmsGateway;
  clock: Clock;
}

export function createNotifier(outside: Outside): Notifier {
  return notifierOver(routed({ mail: byMail(outside.mail), sms: bySms(outside.sms) }, outside.clock));
}
