import { describe, expect, it } from "vitest";
import { MemoryWarehouse } from "../src/given/vendor/warehouse.js";
import { connect } from "../src/index.js";

describe("A scanner", () => {
  it.each([
    { code: "-5*wing nuts", left: 7 },
    { code: "~-5*wing nuts", left: 12 },
  ])("should leave $left of 12 after $code (rule 10)", ({ code, left }) => {
    // GIVEN
    const warehouse = new MemoryWarehouse({ "wing nuts": 12 });

    // WHEN
    const answer = connect({ warehouse, syntax: "codes" }).enter(code);

    // THEN
    expect(answer).toBe("ok 7");
    expect(warehouse.levels()).toEqual({ "wing nuts": left });
  });
});
