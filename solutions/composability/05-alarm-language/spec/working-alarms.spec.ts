import { Any, expectConversation, mock } from "@redbar/testkit";
import { describe, expect, it } from "vitest";
import { type Alarm, type Equipment, type Phone, type Siren, workingAlarms } from "../src/index.js";

describe("makesLoudNoise (rule 1)", () => {
  it("should give each alarm a siren of its own", () => {
    // GIVEN
    const first = mock<Siren>("first");
    const second = mock<Siren>("second");
    const inStock = [first, second];
    const { makesLoudNoise } = wordsWith({ installSiren: () => inStock.shift() ?? Any.role<Siren>() });
    const [earlier, later] = [makesLoudNoise(), makesLoudNoise()];

    // WHEN
    later.trigger();
    earlier.trigger();
    later.disable();

    // THEN
    expectConversation(first, second).toBe(() => {
      second.start();
      first.start();
      second.stop();
    });
  });
});

describe("calls (rule 2)", () => {
  it("should call each number in turn", () => {
    // GIVEN
    const phone = mock<Phone>("phone");
    const numbers = Any.arrayOf(() => Any.string(), 3);

    // WHEN
    wordsWith({ phone })
      .calls(...numbers)
      .trigger();

    // THEN
    expectConversation(phone).toBe(() => {
      for (const number of numbers) phone.call(number);
    });
  });

  it("should call nobody when disabled", () => {
    // GIVEN
    const phone = mock<Phone>("phone");

    // WHEN
    wordsWith({ phone }).calls(Any.string()).disable();

    // THEN
    expectConversation(phone).toBeSilent();
  });
});

describe("both (rule 3)", () => {
  it("should trigger the first alarm and then the second", () => {
    // GIVEN
    const [first, second] = [mock<Alarm>("first"), mock<Alarm>("second")];

    // WHEN
    wordsWith({}).both(first, second).trigger();

    // THEN
    expectConversation(first, second).toBe(() => {
      first.trigger();
      second.trigger();
    });
  });

  it("should disable both", () => {
    // GIVEN
    const [first, second] = [mock<Alarm>("first"), mock<Alarm>("second")];

    // WHEN
    wordsWith({}).both(first, second).disable();

    // THEN
    expectConversation(first, second).toBeInAnyOrder(() => {
      first.disable();
      second.disable();
    });
  });
});

describe("allOf (rule 4)", () => {
  it("should trigger each alarm in turn", () => {
    // GIVEN
    const alarms = ["first", "second", "third"].map((name) => mock<Alarm>(name));
    const all = wordsWith({}).allOf(...alarms);

    // WHEN
    all.trigger();

    // THEN
    expectConversation(...alarms).toBe(() => {
      for (const alarm of alarms) alarm.trigger();
    });
  });

  it("should disable them all", () => {
    // GIVEN
    const alarms = ["first", "second", "third"].map((name) => mock<Alarm>(name));
    const all = wordsWith({}).allOf(...alarms);

    // WHEN
    all.disable();

    // THEN
    expectConversation(...alarms).toBeInAnyOrder(() => {
      for (const alarm of alarms) alarm.disable();
    });
  });

  it("should make a harmless alarm of none", () => {
    const none = wordsWith({}).allOf();

    expect(() => none.trigger()).not.toThrow();
    expect(() => none.disable()).not.toThrow();
  });
});

describe("dependingOnTimeOfDay", () => {
  it("should trigger the alarm for the time of each trigger (rule 5)", () => {
    // GIVEN
    let night = false;
    const [byDay, byNight] = [mock<Alarm>("byDay"), mock<Alarm>("byNight")];
    const alarm = wordsWith({ timeOfDay: { isNight: () => night } }).dependingOnTimeOfDay({ byDay, byNight });

    // WHEN
    alarm.trigger();
    night = true;
    alarm.trigger();

    // THEN
    expectConversation(byDay, byNight).toBe(() => {
      byDay.trigger();
      byNight.trigger();
    });
  });

  it("should disable both (rule 5)", () => {
    // GIVEN
    const [byDay, byNight] = [mock<Alarm>("byDay"), mock<Alarm>("byNight")];

    // WHEN
    wordsWith({}).dependingOnTimeOfDay({ byDay, byNight }).disable();

    // THEN
    expectConversation(byDay, byNight).toBeInAnyOrder(() => {
      byDay.disable();
      byNight.disable();
    });
  });

  it.each([
    { given: "byDay", night: true },
    { given: "byNight", night: false },
  ])("should do nothing at the other time when it has only $given (rule 6)", ({ given, night }) => {
    // GIVEN
    const only = mock<Alarm>(given);
    const alarm = wordsWith({ timeOfDay: { isNight: () => night } }).dependingOnTimeOfDay({ [given]: only });

    // WHEN
    alarm.trigger();

    // THEN
    expectConversation(only).toBeSilent();
  });
});

function wordsWith(equipment: Partial<Equipment>) {
  const night = Any.boolean();
  return workingAlarms({
    phone: Any.role<Phone>(),
    timeOfDay: { isNight: () => night },
    installSiren: () => Any.role<Siren>(),
    ...equipment,
  });
}
