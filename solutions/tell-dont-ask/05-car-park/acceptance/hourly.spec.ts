import { expect, it } from "vitest";
import * as edge from "../src/index.js";
import { hourly, minute, openSite } from "./site.js";

const ticket = hourly(90 * minute);

it.each(["showPrice", "leave"] as const)("should refuse an unknown code in %s (rule 1)", (call) => {
  expect(openSite(edge, { T1: ticket }).scan(call, "T9")).toEqual(["unknown"]);
});

it.each([
  [15 * minute + 1, 200],
  [60 * minute, 200],
  [60 * minute + 1, 400],
])("should after %i ms ask for %i cents (rule 2)", (stay, cents) => {
  expect(openSite(edge, { T1: hourly(stay) }).scan("showPrice", "T1")).toEqual([`price ${cents}`]);
});

it("should ask for nothing after 15 minutes (rule 3)", () => {
  expect(openSite(edge, { T1: hourly(15 * minute) }).scan("showPrice", "T1")).toEqual(["price 0"]);
});

it("should only show the price (rule 4)", () => {
  const { scan, register } = openSite(edge, { T1: ticket });

  expect([scan("showPrice", "T1"), register.lookUp("T1")]).toEqual([["price 400"], ticket]);
});

it.each([
  [90, ["charge 400", "open"]],
  [5, ["open"]],
])("should after %i minutes do %j (rule 5)", (minutes, events) => {
  expect(openSite(edge, { T1: hourly(minutes * minute) }).scan("leave", "T1")).toEqual(events);
});

it("should keep the car in when the payment is declined (rule 6)", () => {
  const { scan, register, world } = openSite(edge, { T1: ticket });
  world.declines = true;

  expect([scan("leave", "T1"), register.lookUp("T1")]).toEqual([["charge 400", "declined"], ticket]);
});

it.each([5, 90])("should remove a ticket that leaves after %i minutes (rule 7)", (minutes) => {
  const { scan, register } = openSite(edge, { T0: ticket, T1: hourly(minutes * minute) });

  scan("leave", "T1");

  expect([register.lookUp("T0"), register.lookUp("T1")]).toEqual([ticket, undefined]);
});
