import { expect, it } from "vitest";
import * as edge from "../src/index.js";
import { hourly, minute, openSite, season } from "./site.js";

it.each([
  ["an hourly ticket", hourly(90 * minute, 3), ["price 520", "charge 520", "open"]],
  ["a free stay", hourly(minute, 3), ["price 120", "charge 120", "open"]],
  ["a pass", season(1, 3), ["price 120", "charge 120", "open"]],
  ["an expired pass", season(-1, 3), ["expired", "expired"]],
])("should handle 3 kWh on %s (rule 10)", (_, entry, events) => {
  const { scan } = openSite(edge, { T1: entry });

  expect([...scan("showPrice", "T1"), ...scan("leave", "T1")]).toEqual(events);
});

it.each([
  [false, 0],
  [true, 3],
])("should, with declined = %s, leave %i kWh on a pass (rules 6, 11)", (declines, kwh) => {
  const { scan, register, world } = openSite(edge, { S1: season(1, 3) });
  world.declines = declines;

  scan("leave", "S1");

  expect(register.lookUp("S1")).toEqual(season(1, kwh));
});
