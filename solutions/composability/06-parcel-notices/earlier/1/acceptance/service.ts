import { MemoryMailGateway } from "../src/given/vendor/mail-gateway.js";
import type * as Edge from "../src/index.js";

export function openService({ createNotifier }: typeof Edge) {
  const mail = new MemoryMailGateway();
  return { mail, notifier: createNotifier({ mail }), sent: () => mail.sent.map(({ to, body }) => [...to, body]) };
}
