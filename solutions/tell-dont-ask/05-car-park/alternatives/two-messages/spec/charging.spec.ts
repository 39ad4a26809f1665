import { expect, it } from "vitest";
import { aSite } from "./a-site.js";

it.each([
  [{ offset: -3_600_000 }, "charge 320", undefined],
  [{ kind: "season", offset: 1 }, "charge 120", 0],
])("should take the money for 3 kWh once on %j (rules 10, 11)", (parts, payment, kwhLeft) => {
  const { ticket, events, entry } = aSite({ ...parts, kwh: 3 });

  ticket().leave();

  expect([events, entry()?.kwh]).toEqual([[payment, "open"], kwhLeft]);
});
