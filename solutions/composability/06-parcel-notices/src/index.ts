import { MailChannel } from "./adapters/mail-channel.js";
import { SmsChannel } from "./adapters/sms-channel.js";
import { AllOf } from "./all-of.js";
import { ByHour } from "./by-hour.js";
import { ByService } from "./by-service.js";
import { DeliveryNotices } from "./delivery-notices.js";
import type { Clock } from "./given/clock.js";
import type { Notifier } from "./given/notifier.js";
import type { Settings } from "./given/settings.js";
import type { MailGateway } from "./given/vendor/mail-gateway.js";
import type { SmsGateway } from "./given/vendor/sms-gateway.js";
import { withSettings } from "./with-settings.js";

interface Outside {
  mail: MailGateway;
  sms: SmsGateway;
  clock: Clock;
  settings: Settings;
}

export function createNotifier(outside: Outside): Notifier {
  const mail = withSettings(outside.settings.mail, outside.clock, new MailChannel(outside.mail));
  const sms = withSettings(outside.settings.sms, outside.clock, new SmsChannel(outside.sms));
  const standard = new ByHour(outside.clock, { day: sms, night: mail });
  return new DeliveryNotices(new ByService({ standard, express: new AllOf([mail, sms]) }));
}
