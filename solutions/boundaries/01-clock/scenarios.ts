import { awkward, fc, scenario } from "@redbar/testkit/scenarios";

type Code = typeof import("./src/index.js");

const moment = awkward.integer(-1e12, 4e12);
const limit = fc.constantFrom(10, 0, 1, 999, 1500, 1_200_000, 28_800_000, 2 ** 32);
const step = fc.record({
  /** Where the clock moves to. It never goes back. */
  aim: fc.constantFrom("half the idle time", "half the idle time", "the idle limit", "the idle limit", "the lifetime"),
  offset: fc.constantFrom(0, 0, -1, 1),
  calls: fc.array(fc.constantFrom("isExpired", "touch"), { minLength: 1, maxLength: 3 }),
});

export default [
  scenario({
    name: "two guests ask a timeline whose answers change",
    input: fc.record({ end: moment, answers: fc.array(fc.boolean(), { minLength: 1, maxLength: 4 }) }),
    runs: 20,
    play({ GuestSession }: Code, { end, answers }, world) {
      let answer = false;
      const timeline = world.role("timeline", { isPast: (asked: Date) => (asked.getTime() === end) === answer });
      const guests = [end, end + 1].map((time) => new GuestSession(timeline, new Date(time)));
      for (answer of answers) for (const guest of guests) world.compare(1, "whether it is expired", guest.isExpired());
    },
  }),

  scenario({
    name: "a timeline is asked while its clock moves on",
    input: fc.record({
      start: moment,
      questions: fc.array(fc.record({ passes: limit, offset: fc.constantFrom(0, -1, 1, -999, 999, -1e11, 1e11) }), {
        minLength: 1,
        maxLength: 4,
      }),
    }),
    runs: 25,
    play({ ClockTimeline }: Code, { start, questions }, world) {
      let now = start;
      const timeline = new ClockTimeline(world.role("clock", { now: () => new Date(now) }));
      let earlier: number | undefined;
      for (const { passes, offset } of questions) {
        const rule = passes > 0 || earlier !== undefined ? 3 : 2;
        now += passes;
        if (earlier !== undefined) world.compare(rule, "whether it is past", timeline.isPast(new Date(earlier)));
        earlier = now + offset;
        world.compare(offset === 0 ? 2 : rule, "whether it is past", timeline.isPast(new Date(earlier)));
      }
    },
  }),

  scenario({
    name: "a member is touched and asked at the limits of their session",
    input: fc.record({
      start: moment,
      idleMs: limit,
      lifetimeInIdleTimes: fc.constantFrom(100, 100, 2.5, 1.5, 1, 0.5, 0),
      steps: fc.array(step, { minLength: 1, maxLength: 6, size: "max" }),
    }),
    runs: 130,
    play({ MemberSession }: Code, { start, idleMs, lifetimeInIdleTimes, steps }, world) {
      const limits = { idleMs, lifetimeMs: Math.floor(Math.max(idleMs, 2) * lifetimeInIdleTimes) };
      const end = start + limits.lifetimeMs;
      let [now, touchedAt, idleRule] = [start, start, 4];
      const clock = { now: () => new Date(now) };
      const session = new MemberSession(clock, limits);
      const untouched = world.quietly(() => new MemberSession(clock, limits));
      const ask = (): void => {
        const rule = now >= end && now <= touchedAt + idleMs ? 7 : idleRule;
        world.compare(rule, "whether it is expired", session.isExpired());
        // From now on, a difference may come from the asking.
        if (idleRule === 4) idleRule = 5;
      };

      for (const { aim, offset, calls } of steps) {
        const aims = {
          "half the idle time": now + Math.floor(idleMs / 2),
          "the idle limit": touchedAt + idleMs,
          "the lifetime": Math.min(end, touchedAt + 2 * idleMs),
        };
        now = Math.max(now, aims[aim] + offset);
        world.note(`the session is ${now - start} ms old`);
        for (const call of calls) {
          if (call === "isExpired") ask();
          else {
            session.touch();
            [touchedAt, idleRule] = now > Math.min(end, touchedAt + idleMs) ? [touchedAt, 6] : [now, 5];
          }
        }
      }
      ask();
      world.compare(
        4,
        "whether another session, which nobody touched, is expired",
        world.quietly(() => untouched.isExpired()),
      );
    },
  }),

  scenario({
    name: "the system clock is read while time passes",
    input: fc.array(fc.constantFrom(0, 1, 999, 86_400_000), { minLength: 2, maxLength: 4 }),
    runs: 6,
    async play({ SystemClock }: Code, waits, world) {
      const clock = new SystemClock();
      const readings: Date[] = [];
      for (const milliseconds of waits) {
        await world.wait(milliseconds);
        readings.push(clock.now());
        world.compare(8, "the times that it gave", readings);
      }
    },
  }),
];
