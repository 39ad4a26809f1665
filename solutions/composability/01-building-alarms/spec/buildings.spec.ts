import { Any, expectConversation, mock } from "@redbar/testkit";
import { describe, it } from "vitest";
import {
  canteenAlarm,
  guardsBuildingAlarm,
  officeAlarm,
  type Phone,
  type Siren,
  storageAlarm,
  type TimeOfDay,
} from "../src/index.js";
import { anyTime, day, night } from "./time-of-day.js";

describe("The office (rule 7)", () => {
  it("should call the guards by day", () => {
    // GIVEN
    const site = aSite(day);

    // WHEN
    officeAlarm(site).trigger();

    // THEN
    expectConversation(site.phone, site.siren).toBe(() => {
      site.phone.call(site.guardsNumber);
    });
  });

  it("should be loud by night", () => {
    // GIVEN
    const site = aSite(night);

    // WHEN
    officeAlarm(site).trigger();

    // THEN
    expectConversation(site.phone, site.siren).toBe(() => {
      site.siren.start();
    });
  });
});

describe("The storage (rule 8)", () => {
  it.each(anyTime)("should call the guards and then be loud $when", ({ timeOfDay }) => {
    // GIVEN
    const site = aSite(timeOfDay);

    // WHEN
    storageAlarm(site).trigger();

    // THEN
    expectConversation(site.phone, site.siren).toBe(() => {
      site.phone.call(site.guardsNumber);
      site.siren.start();
    });
  });
});

describe("The guards' building (rule 9)", () => {
  it.each(anyTime)("should call the police and then be loud $when", ({ timeOfDay }) => {
    // GIVEN
    const site = aSite(timeOfDay);

    // WHEN
    guardsBuildingAlarm(site).trigger();

    // THEN
    expectConversation(site.phone, site.siren).toBe(() => {
      site.phone.call(site.policeNumber);
      site.siren.start();
    });
  });
});

describe("The canteen (rule 10)", () => {
  it("should do nothing by day", () => {
    // GIVEN
    const site = aSite(day);

    // WHEN
    canteenAlarm(site).trigger();

    // THEN
    expectConversation(site.phone, site.siren).toBeSilent();
  });

  it("should be loud by night", () => {
    // GIVEN
    const site = aSite(night);

    // WHEN
    canteenAlarm(site).trigger();

    // THEN
    expectConversation(site.phone, site.siren).toBe(() => {
      site.siren.start();
    });
  });
});

describe("Every building (rule 11)", () => {
  const buildings = Object.entries({ officeAlarm, storageAlarm, guardsBuildingAlarm, canteenAlarm });

  it.each(buildings)("should be loud at night though its %s was made by day", (_name, alarmFor) => {
    // GIVEN
    let now = day;
    const site = aSite({ isNight: () => now.isNight() });
    const alarm = alarmFor(site);
    now = night;

    // WHEN
    alarm.trigger();

    // THEN
    expectConversation(site.siren).toBe(() => {
      site.siren.start();
    });
  });

  it.each(buildings)("should stop the siren when its %s is disabled at dawn", (_name, alarmFor) => {
    // GIVEN
    let now = night;
    const site = aSite({ isNight: () => now.isNight() });
    const alarm = alarmFor(site);
    alarm.trigger();
    now = day;

    // WHEN
    alarm.disable();

    // THEN
    expectConversation(site.siren).toBe(() => {
      site.siren.start();
      site.siren.stop();
    });
  });
});

function aSite(timeOfDay: TimeOfDay) {
  return {
    siren: mock<Siren>("siren"),
    phone: mock<Phone>("phone"),
    timeOfDay,
    guardsNumber: Any.string(),
    policeNumber: Any.string(),
  };
}
