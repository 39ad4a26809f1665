import { SettableClock } from "@redbar/testkit";
import { MemoryMailGateway } from "../src/given/vendor/mail-gateway.js";
import { MemorySmsGateway } from "../src/given/vendor/sms-gateway.js";
import { createNotifier } from "../src/index.js";

const usual = { tries: 1, mutedUntil: new Date(0) };

/** Unless a test says otherwise, it is night. */
export function aNotifier({ time = "23:00", settings = { mail: usual, sms: usual } } = {}) {
  const [mail, sms] = [new MemoryMailGateway(), new MemorySmsGateway()];
  const clock = new SettableClock(new Date(`2030-03-01T${time}Z`));
  return { notifier: createNotifier({ mail, sms, clock, settings }), mail, sms };
}
