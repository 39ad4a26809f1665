import { awkward, fc, scenario, watch } from "@redbar/testkit/scenarios";
import type { Lift } from "./src/index.js";

type Code = typeof import("./src/index.js");

/** A lift can fail as it is told to go, on its way, or at either of the later steps. */
const plan = fc.record({
  takesSeconds: fc.constantFrom(1, 2, 3, 3600),
  failsAt: fc.oneof(fc.constant("nothing"), fc.constantFrom("start", "journey", "openDoor", "cutPower")),
  error: awkward.thrown(),
});

export default [
  scenario({
    name: "lifts arrive in any order, and some fail",
    input: fc.oneof(
      { withCrossShrink: true },
      { arbitrary: fc.array(plan, { maxLength: 4 }), weight: 5 },
      fc.array(plan, { maxLength: 12, size: "max" }),
    ),
    runs: 70,
    async play({ LiftRecall }: Code, plans, world) {
      const lifts = plans.map(({ takesSeconds, failsAt, error }, index) => {
        const told: string[] = [];
        const hear = (message: string, step = message): void => {
          told.push(message);
          if (step === failsAt) throw error;
        };
        const lift = world.role<Lift>(`lift${index + 1}`, {
          goToBottomFloor() {
            hear("goToBottomFloor", "start");
            return new Promise((arrive, fail) =>
              setTimeout(() => (failsAt === "journey" ? fail(error) : arrive()), takesSeconds * 1000),
            );
          },
          openDoor: () => hear("openDoor"),
          cutPower: () => hear("cutPower"),
        });
        return { lift, told, endsAt: failsAt === "start" ? 0 : takesSeconds, fails: failsAt !== "nothing", error };
      });
      let areCausesRight = true;
      const panel = world.spy("panel", {
        outOfOrder: (lift: Lift, cause: unknown) =>
          void (areCausesRight &&= lifts.some((each) => each.lift === lift && each.error === cause)),
        recallFinished() {},
      });
      const liftRecall = new LiftRecall(
        lifts.map(({ lift }) => lift),
        panel,
      );
      const anyFails = lifts.some(({ fails }) => fails);

      // What a broken lift is told in a later recall is not settled.
      for (let recalls = anyFails ? 1 : 2; recalls > 0; recalls--) {
        for (const { told } of lifts) told.length = 0;
        const heard = world.heard();
        let heardAtEnd = 0;
        const recall = watch(() => liftRecall.recall().then(() => (heardAtEnd = heard.push(...world.heard()))));
        let elapsed = 0;
        for (const seconds of new Set([0, ...lifts.map(({ endsAt }) => endsAt).sort((one, other) => one - other)])) {
          // Half a second after each arrival.
          await world.wait((seconds + 0.5 - elapsed) * 1000);
          elapsed = seconds + 0.5;
          const isAnyOnItsWay = lifts.some(({ endsAt }) => endsAt > seconds);
          const hasAnyFailed = lifts.some(({ endsAt, fails }) => fails && endsAt <= seconds);
          for (const [index, { told, endsAt, fails }] of lifts.entries()) {
            const what = `what lift${index + 1} has been told`;
            if (endsAt > seconds) {
              world.check(3, `lift${index + 1} is on its way`, told.length > 0);
              world.compare(2, `${what} on its way`, told.slice(1));
            } else if (fails) world.compare(5, what, told);
            else world.compare(hasAnyFailed ? 6 : isAnyOnItsWay ? 3 : 1, what, told);
          }
          heard.push(...world.heard());
          if (isAnyOnItsWay) {
            world.compare(7, "the recall, while a lift is on its way", recall.state);
            world.check(
              7,
              "the end is not announced yet",
              heard.every(({ method }) => method !== "recallFinished"),
            );
          }
        }
        world.compare(anyFails ? 6 : 7, "how the recall ended", recall.state);
        world.compare(4, "the reports, sorted", heard.filter(({ method }) => method === "outOfOrder").sort());
        world.check(4, "each lift is reported with its own error", areCausesRight);
        world.compare(
          7,
          "the order of what the panel heard",
          heard.map(({ method }) => method),
        );
        world.check(7, "the panel hears all of it before recall resolves", heardAtEnd === heard.length);
      }
    },
  }),
];
