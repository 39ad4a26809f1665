import type { MailGateway } from "./given/vendor/mail-gateway.js";
import type { Send } from "./notices.js";

export function byMail(gateway: MailGateway): Send {
  return ({ customer }, text) => gateway.submit({ to: [customer.email], subject: text, body: text });
}
