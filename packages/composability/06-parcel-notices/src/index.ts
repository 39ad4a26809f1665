import type { Notifier } from "./given/notifier.js";
import type { MailGateway } from "./given/vendor/mail-gateway.js";

interface Outside {
  mail: MailGateway;
}

export function createNotifier(_outside: Outside): Notifier {
  throw new Error("Not implemented");
}
