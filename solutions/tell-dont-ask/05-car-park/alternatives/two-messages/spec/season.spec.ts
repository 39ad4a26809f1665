import { expect, it } from "vitest";
import { aSite } from "./a-site.js";

it.each([
  [1, "open"],
  [0, "expired"],
])("should for a pass with %i ms left say %s (rules 8, 9)", (offset, event) => {
  const { ticket, events } = aSite({ kind: "season", offset });

  ticket().leave();

  expect(events).toEqual([event]);
});
