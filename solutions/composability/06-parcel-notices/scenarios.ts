import { awkward, fc, scenario } from "@redbar/testkit/scenarios";
import { at, standard } from "./acceptance/delivery.js";
import { openService } from "./acceptance/service.js";
import type * as Edge from "./src/index.js";

const answerOf = (sending: Promise<void>): Promise<string> =>
  sending.then(
    () => "resolves",
    () => "rejects",
  );
const time = fc.constantFrom("00:00", "07:59:59.999", "08:00", "12:30", "20:59:59.999", "21:00", "23:59");
const service = fc.constantFrom("standard" as const, "express" as const);
const steps = (most: number) => {
  const failures = fc.integer({ min: 0, max: most });
  return fc.array(fc.record({ time, service, mail: failures, sms: failures }), { minLength: 1, maxLength: 3 });
};
const settings = fc.record({ tries: fc.integer({ min: 1, max: 4 }), mutedUntil: time });

export default [
  scenario({
    name: "several parcels are delivered",
    input: fc.array(
      fc.record({
        parcelId: awkward.word(),
        neighbour: fc.option(awkward.word(), { nil: undefined }),
        surprise: fc.boolean(),
        fails: fc.boolean(),
      }),
      { minLength: 1, maxLength: 3 },
    ),
    runs: 25,
    async play(edge: typeof Edge, deliveries, world) {
      const { notifier, mail, sent } = openService(edge);
      for (const { fails, ...parts } of deliveries) {
        mail.failures = Number(fails);
        if (fails) world.note("the mail gateway is busy");
        world.compare(5, "the answer", await answerOf(notifier.delivered({ ...standard, ...parts })));
        world.compare(parts.surprise ? 4 : parts.neighbour ? 3 : 2, "the messages", sent());
      }
    },
  }),
  scenario({
    name: "parcels are delivered by day and by night",
    stage: 2,
    input: steps(1),
    runs: 25,
    async play(edge: typeof Edge, deliveries, world) {
      const { notifier, mail, sms, clock, sent } = openService(edge);
      for (const step of deliveries) {
        [clock.time, mail.failures, sms.failures] = [at(step.time), step.mail, step.sms];
        world.note(`it is ${step.time}; the next ${step.mail} mails and ${step.sms} texts fail`);
        await notifier.delivered({ ...standard, service: step.service, surprise: true });
        const answer = await answerOf(notifier.delivered({ ...standard, service: step.service }));
        world.compare(step.mail + step.sms > 0 ? 8 : step.service === "express" ? 7 : 6, "the messages", sent());
        world.compare(8, "the answer", answer);
      }
    },
  }),
  scenario({
    name: "channels are retried and muted",
    stage: 3,
    input: fc.record({ forMail: settings, forSms: settings, deliveries: steps(4) }),
    runs: 30,
    async play(edge: typeof Edge, { forMail, forSms, deliveries }, world) {
      const { notifier, mail, sms, clock, sent } = openService(edge, {
        mail: { ...forMail, mutedUntil: at(forMail.mutedUntil) },
        sms: { ...forSms, mutedUntil: at(forSms.mutedUntil) },
      });
      for (const step of deliveries) {
        [clock.time, mail.failures, sms.failures] = [at(step.time), step.mail, step.sms];
        world.note(`it is ${step.time}; the next ${step.mail} mails and ${step.sms} texts fail`);
        const answer = await answerOf(notifier.delivered({ ...standard, service: step.service }));
        const rule = step.mail + step.sms > 0 ? 9 : 10;
        world.compare(rule, "the messages", sent());
        world.compare(rule, "the answer", answer);
      }
    },
  }),
];
