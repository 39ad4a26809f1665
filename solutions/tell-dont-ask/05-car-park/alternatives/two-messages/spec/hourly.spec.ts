import { expect, it } from "vitest";
import { aSite } from "./a-site.js";

it.each([
  [900_000, 0],
  [900_001, 200],
  [3_600_000, 200],
  [3_600_001, 400],
])("should after %i ms show %i cents", (stay, cents) => {
  const { ticket, events } = aSite({ offset: -stay });

  ticket().showPrice();

  expect(events).toEqual([cents]);
});

it.each([
  [{}, ["open"], false],
  [{ offset: -3_600_000 }, ["charge 200", "open"], false],
  [{ offset: -3_600_000, declines: true }, ["charge 200", "declined"], true],
])("should for %j do %j at the exit", (parts, expected, isKept) => {
  const { ticket, events, entry } = aSite(parts);

  ticket().leave();

  expect([events, entry() !== undefined]).toEqual([expected, isKept]);
});

it("should refuse an unknown code", () => {
  const { ticket, events } = aSite({});

  ticket("T9").leave();

  expect(events).toEqual(["unknown"]);
});
