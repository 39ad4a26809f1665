import { awkward, fc, outcomeOf, scenario } from "@redbar/testkit/scenarios";
import type { DumpDestination } from "./src/index.js";

type Code = typeof import("./src/index.js");

const step = fc.record({
  /** Where the clock moves to, counted from the expiry time. It never goes back. */
  at: fc.constantFrom(-Infinity, -Infinity, -1000, -999, -1, 0, 1, 1000),
  extensions: fc.array(awkward.integer(0, 2 ** 32, 1000, 86_400_000), { maxLength: 3 }),
  isDumped: fc.constantFrom(true, true, false),
  expiresAt: fc.constantFrom("", "", "", "owner", "target", "expiryTime"),
});

export default [
  scenario({
    name: "a timed session is extended and dumped while time passes",
    input: fc.record({
      owner: awkward.text(),
      target: awkward.text(),
      expiry: awkward.integer(-1e12, 4e12),
      lifetime: fc.constantFrom(5000, 5000, 86_400_000, 4e10, 1, 0, -1),
      steps: fc.array(step, { minLength: 1, maxLength: 5 }),
    }),
    runs: 150,
    play({ TimedSession }: Code, { owner, target, expiry, lifetime, steps }, world) {
      let [now, deadline] = [expiry - lifetime, expiry];
      const moveTo = (time: number): void => {
        if (time > now) world.note(`the clock moves to ${new Date((now = time)).toISOString()}`);
      };
      const clock = { now: () => new Date(now) };
      const given = new Date(expiry);
      world.note(`the clock says ${clock.now().toISOString()}`);
      const session = new TimedSession(owner, target, given, clock);
      const twin = world.quietly(() => new TimedSession("bob", "db2", given, clock));

      let rule = 1;
      for (const { at, extensions, isDumped, expiresAt } of steps) {
        moveTo(deadline + at);
        const isLive = now < deadline;
        if (!isLive && rule !== 5) rule = 2;
        for (const milliseconds of extensions) {
          session.extendBy(milliseconds);
          rule = isLive ? 4 : 5;
          if (isLive) deadline += milliseconds;
        }
        world.compare(4, "the Date that the session was created with", given);
        if (!isDumped) continue;

        const heard: unknown[] = [];
        const hear = (fact: string, value: unknown): void => {
          heard.push({ [fact]: value });
          if (fact === expiresAt) moveTo(deadline + 1);
        };
        session.dumpInto(
          world.role("destination", {
            acceptOwner: (value: string) => hear("owner", value),
            acceptTarget: (value: string) => hear("target", value),
            acceptExpiryTime: (value: Date) => hear("expiryTime", new Date(value)),
            done: () => void heard.push("done"),
          }),
        );
        world.compare(isLive && expiresAt ? 3 : rule, "what the destination heard", heard);
      }

      const times: Date[] = [];
      const ignore = (): void => {};
      const acceptExpiryTime = (time: Date): void => void times.push(time);
      world.quietly(() => twin.dumpInto({ acceptOwner: ignore, acceptTarget: ignore, acceptExpiryTime, done: ignore }));
      world.compare(4, "the expiry time told by another session that was created with the same Date", times);
    },
  }),

  scenario({
    name: "two sessions are hidden, revealed and dumped",
    input: fc.array(
      fc.record({
        which: fc.constantFrom(0, 0, 0, 1),
        calls: fc.array(fc.constantFrom("hide", "reveal"), { maxLength: 3 }),
        into: fc.nat(1),
        fails: fc.constantFrom(false, false, false, true),
      }),
      { minLength: 1, maxLength: 6 },
    ),
    runs: 50,
    play({ HiddenSession }: Code, steps, world) {
      const heard: unknown[] = [];
      let failsNow = false;
      const hear = (): void => void heard.push("a message to the destination");
      const destinations = ["first", "second"].map((name) =>
        world.role(name, { acceptOwner: hear, acceptTarget: hear, acceptExpiryTime: hear, done: hear }),
      );
      const sessions = ["wrapped", "otherWrapped"].map((name) => {
        const dumpInto = (destination: DumpDestination): void => {
          heard.push({ [name]: destination });
          if (failsNow) throw new Error("The dump failed.");
        };
        return { session: new HiddenSession(world.role(name, { dumpInto })), last: "hide", isRepeated: false };
      });

      for (const { which, calls, into, fails } of steps) {
        const current = sessions[which];
        for (const call of calls) {
          current.session[call]();
          current.isRepeated ||= call === current.last;
          current.last = call;
        }
        failsNow = fails;
        const { state } = outcomeOf(() => current.session.dumpInto(destinations[into]));
        const rule = current.isRepeated ? 8 : current.last === "hide" ? 6 : 7;
        world.compare(rule, "who was told what", heard.splice(0));
        if (!fails) world.compare(rule, "whether dumpInto returned or threw", state);
      }
    },
  }),
];
