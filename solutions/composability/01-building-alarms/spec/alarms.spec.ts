import { Any, expectConversation, mock } from "@redbar/testkit";
import { describe, expect, it } from "vitest";
import {
  type Alarm,
  DayNightAlarm,
  HybridAlarm,
  LoudAlarm,
  NoAlarm,
  type Phone,
  SilentAlarm,
  type Siren,
  type TimeOfDay,
} from "../src/index.js";
import { anyTime } from "./time-of-day.js";

describe("LoudAlarm (rule 1)", () => {
  it("should start its siren when triggered", () => {
    // GIVEN
    const siren = mock<Siren>("siren");

    // WHEN
    new LoudAlarm(siren).trigger();

    // THEN
    expectConversation(siren).toBe(() => {
      siren.start();
    });
  });

  it("should stop its siren when disabled", () => {
    // GIVEN
    const siren = mock<Siren>("siren");

    // WHEN
    new LoudAlarm(siren).disable();

    // THEN
    expectConversation(siren).toBe(() => {
      siren.stop();
    });
  });
});

describe("SilentAlarm (rule 2)", () => {
  it("should call its number when triggered", () => {
    // GIVEN
    const phone = mock<Phone>("phone");
    const number = Any.string();

    // WHEN
    new SilentAlarm(phone, number).trigger();

    // THEN
    expectConversation(phone).toBe(() => {
      phone.call(number);
    });
  });

  it("should call nobody when disabled", () => {
    // GIVEN
    const phone = mock<Phone>("phone");

    // WHEN
    new SilentAlarm(phone, Any.string()).disable();

    // THEN
    expectConversation(phone).toBeSilent();
  });
});

describe("HybridAlarm (rule 3)", () => {
  it("should trigger its first alarm and then its second", () => {
    // GIVEN
    const first = mock<Alarm>("first");
    const second = mock<Alarm>("second");

    // WHEN
    new HybridAlarm(first, second).trigger();

    // THEN
    expectConversation(first, second).toBe(() => {
      first.trigger();
      second.trigger();
    });
  });

  it("should disable both alarms", () => {
    // GIVEN
    const first = mock<Alarm>("first");
    const second = mock<Alarm>("second");

    // WHEN
    new HybridAlarm(first, second).disable();

    // THEN
    expectConversation(first, second).toBeInAnyOrder(() => {
      first.disable();
      second.disable();
    });
  });
});

describe("DayNightAlarm", () => {
  it("should trigger the alarm for the time of each trigger (rule 4)", () => {
    // GIVEN
    const timeOfDay = mock<TimeOfDay>("timeOfDay");
    const byDay = mock<Alarm>("byDay");
    const byNight = mock<Alarm>("byNight");
    const alarm = new DayNightAlarm(timeOfDay, byDay, byNight);

    // WHEN
    timeOfDay.isNight.mockReturnValue(false);
    alarm.trigger();
    timeOfDay.isNight.mockReturnValue(true);
    alarm.trigger();

    // THEN
    expectConversation(byDay, byNight).toBe(() => {
      byDay.trigger();
      byNight.trigger();
    });
  });

  it.each(anyTime)("should disable both alarms $when (rule 5)", ({ timeOfDay }) => {
    // GIVEN
    const byDay = mock<Alarm>("byDay");
    const byNight = mock<Alarm>("byNight");

    // WHEN
    new DayNightAlarm(timeOfDay, byDay, byNight).disable();

    // THEN
    expectConversation(byDay, byNight).toBeInAnyOrder(() => {
      byDay.disable();
      byNight.disable();
    });
  });
});

describe("NoAlarm (rule 6)", () => {
  it("should put up with being triggered and disabled", () => {
    const alarm = new NoAlarm();

    expect(() => alarm.trigger()).not.toThrow();
    expect(() => alarm.disable()).not.toThrow();
  });
});
