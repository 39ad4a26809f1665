import { Any } from "@redbar/testkit";
import { describe, expect, it } from "vitest";
import { type Castle, Keep, Moat } from "../src/index.js";

const anySize = () => Any.integer({ min: 1, max: 10_000 });

describe("Keep (rule 1)", () => {
  it("should fall only to an army that is larger than its garrison", () => {
    const garrison = anySize();
    const keep = new Keep(garrison);

    expect(keep.fallsTo(garrison - 1)).toBe(false);
    expect(keep.fallsTo(garrison)).toBe(false);
    expect(keep.fallsTo(garrison + 1)).toBe(true);
  });
});

describe("Moat (rule 2)", () => {
  it.each([true, false])("should answer %s when the castle behind it does so for half the army", (falls) => {
    // GIVEN
    const oddArmy = 2 * anySize() + 1;
    const behind: Castle = { fallsTo: (army) => (army === oddArmy / 2 ? falls : !falls) };

    // WHEN
    const fell = new Moat(behind).fallsTo(oddArmy);

    // THEN
    expect(fell).toBe(falls);
  });
});
