import { byMail } from "./by-mail.js";
import { bySms } from "./by-sms.js";
import { configured } from "./configured.js";
import type { Clock } from "./given/clock.js";
import type { Notifier } from "./given/notifier.js";
import type { Settings } from "./given/settings.js";
import type { MailGateway } from "./given/vendor/mail-gateway.js";
import type { SmsGateway } from "./given/vendor/sms-gateway.js";
import { notifierOver } from "./notices.js";
import { routed } from "./routes.js";

interface Outside {
  mail: MailGateway;
  sms: SmsGateway;
  clock: Clock;
  settings: Settings;
}

export function createNotifier(outside: Outside): Notifier {
  const mail = configured(byMail(outside.mail), outside.settings.mail, outside.clock);
  const sms = configured(bySms(outside.sms), outside.settings.sms, outside.clock);
  return notifierOver(routed({ mail, sms }, outside.clock));
}
