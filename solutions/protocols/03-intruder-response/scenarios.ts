import { awkward, fc, outcomeOf, scenario } from "@redbar/testkit/scenarios";

type Code = typeof import("./src/index.js");

const zone = fc.oneof(fc.constantFrom("lab", "lab", "", " Lab "), awkward.text());
/** Some differ only in case or space, start like others, or are traps as the keys of an object. */
const similarZone = fc.constantFrom("lab", "gate", "Lab", "lab ", "lab 2", "1", "01", "constructor", "__proto__", "");

/** Codes that a careless comparison takes for the right one. */
const nearMisses: ((code: string) => string)[] = [
  () => "9999",
  () => "",
  (code) => `${code}0`,
  (code) => `0${code}`,
  (code) => `${code} `,
  (code) => code.slice(0, -1),
  (code) => code.slice(1),
  (code) => code.toUpperCase(),
  (code) => [...code].reverse().join(""),
];

export default [
  scenario({
    name: "several lockdowns, in which a step may fail",
    input: fc.array(
      fc.record({ zone, fails: fc.constantFrom("nothing", "gates", "sirens", "forces"), error: awkward.thrown() }),
      { minLength: 1, maxLength: 5 },
    ),
    runs: 40,
    play({ Lockdown }: Code, alarms, world) {
      let [alarm] = alarms;
      const step = (name: string) => (): void => {
        if (alarm.fails === name) throw alarm.error;
      };
      const lockdown = new Lockdown(
        world.spy("gates", { close: step("gates") }),
        world.spy("sirens", { sound: step("sirens") }),
        world.spy("forces", { callTo: step("forces") }),
        world.spy("power", { cut() {} }),
      );

      for (alarm of alarms) {
        const rule = alarm.fails === "nothing" ? 1 : 2;
        const { state, error } = outcomeOf(() => lockdown.intruderIn(alarm.zone));
        world.compare(rule, "the commands", world.heard());
        world.compare(rule, "whether intruderIn returned or threw", state);
        if (rule === 2) world.check(2, "intruderIn throws the step's own error", error === alarm.error);
      }
    },
  }),

  scenario({
    name: "a detector sees things, and a button is pressed",
    input: fc.record({
      zone,
      weights: fc.array(fc.constantFrom(30, 29, 31, 29.5, 29.999, 30.001, 0, 4, 80, 100, 5000), {
        minLength: 1,
        maxLength: 8,
      }),
    }),
    runs: 25,
    play({ MotionDetector, PanicButton }: Code, { zone, weights }, world) {
      const response = world.spy("response", { intruderIn() {} });
      const detector = new MotionDetector(zone, response);
      for (const kilograms of weights) {
        detector.see(kilograms);
        world.compare(3, "the alarms", world.heard());
      }
      const button = new PanicButton(zone, response);
      for (let presses = weights.length; presses > 0; presses--) {
        button.press();
        world.compare(4, "the alarms", world.heard());
      }
    },
  }),

  scenario({
    name: "right and nearly right codes are entered on two keypads",
    input: fc.record({
      zone,
      code: fc.constantFrom("1234", "0042", "0000", "1e3", "ab*#"),
      entries: fc.array(
        fc.record({
          keypad: fc.constantFrom(0, 0, 0, 0, 1),
          miss: fc.option(fc.nat(nearMisses.length - 1), { freq: 5 }),
        }),
        { minLength: 1, maxLength: 20, size: "max" },
      ),
    }),
    runs: 50,
    play({ Keypad }: Code, { zone, code, entries }, world) {
      const response = world.spy("response", { intruderIn() {} });
      const keypads = ["lock", "otherLock"].map(
        (name) => new Keypad(zone, code, world.spy(name, { release() {} }), response),
      );
      for (const { keypad, miss } of entries) {
        keypads[keypad].enter(miss === null ? code : nearMisses[miss](code));
        const heard = world.heard();
        world.compare(
          5,
          "what the locks heard",
          heard.filter(({ role }) => role !== "response"),
        );
        world.compare(
          6,
          "the alarms",
          heard.filter(({ role }) => role === "response"),
        );
      }
    },
  }),

  scenario({
    name: "alarms, failures and all-clears in a few zones",
    input: fc.record({
      zones: fc.uniqueArray(similarZone, { minLength: 3, maxLength: 3 }),
      steps: fc.array(
        fc.record({
          step: fc.constantFrom("alarm", "alarm", "alarm", "allClear", "allClear", "failingAlarm"),
          which: fc.nat(2),
          error: awkward.thrown(),
        }),
        { minLength: 1, maxLength: 16, size: "max" },
      ),
    }),
    runs: 70,
    async play({ OncePerZone }: Code, { zones, steps }, world) {
      let failure: { error: unknown } | undefined;
      const oncePerZone = new OncePerZone(
        world.spy("response", {
          intruderIn() {
            if (failure) throw failure.error;
          },
        }),
      );

      // An alarm shows what the steps before it did, so it is judged by the rule of the last such step.
      let rule = 7;
      for (const { step, which, error } of steps) {
        if (step !== "alarm") rule = step === "allClear" ? 8 : 9;
        failure = step === "failingAlarm" ? { error } : undefined;
        const outcome = outcomeOf(() => oncePerZone[step === "allClear" ? "allClear" : "intruderIn"](zones[which]));
        world.compare(rule, "the alarms that were passed on", world.heard());
        world.compare(rule, "whether the call returned or threw", outcome.state);
        if (outcome.state === "threw")
          world.check(9, "intruderIn throws the response's own error", outcome.error === error);
      }

      failure = undefined;
      await world.wait(86_400_000);
      for (const zone of zones) oncePerZone.intruderIn(zone);
      world.compare(rule, "the alarms that were passed on", world.heard());
    },
  }),
];
