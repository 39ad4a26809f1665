import { MemoryMailGateway } from "../src/given/vendor/mail-gateway.js";
import { MemorySmsGateway } from "../src/given/vendor/sms-gateway.js";
import type * as Edge from "../src/index.js";
import { at } from "./delivery.js";

type Changes = Partial<Record<"mail" | "sms", { tries?: number; mutedUntil?: Date }>>;

/** It starts at night, with one try for each channel and nothing muted. */
export function openService({ createNotifier }: typeof Edge, changes: Changes = {}) {
  const [mail, sms] = [new MemoryMailGateway(), new MemorySmsGateway()];
  const clock = { time: at("01:00"), now: () => new Date(clock.time) };
  const usual = { tries: 1, mutedUntil: new Date(0) };
  const settings = { mail: { ...usual, ...changes.mail }, sms: { ...usual, ...changes.sms } };
  const outside = { mail, sms, clock, settings };
  return {
    ...outside,
    notifier: createNotifier(outside),
    sent: () => [
      ...mail.sent.map(({ to, body }) => [...to, body]),
      ...sms.sent.map(({ msisdn, payload }) => [msisdn, payload]),
    ],
  };
}
