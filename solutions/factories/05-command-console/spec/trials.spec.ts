import { Any } from "@redbar/testkit";
import { describe, expect, it } from "vitest";
import { MemoryWarehouse } from "../src/given/vendor/warehouse.js";
import { connect } from "../src/index.js";
import { Trials } from "../src/trials.js";

const real = { enter: (line: string) => `real: ${line}` };
const trial = { enter: (line: string) => `trial: ${line}` };

describe("Trials", () => {
  it("should try what follows the prefix", () => {
    const [prefix, line] = [Any.string(), Any.string()];

    expect(new Trials(prefix, real, trial).enter(prefix + line)).toBe(`trial: ${line}`);
  });

  it("should really carry out any other line", () => {
    const line = Any.string();

    expect(new Trials(Any.string(), real, trial).enter(line)).toBe(`real: ${line}`);
  });
});

describe("A terminal", () => {
  it("should answer a trial from the real level, and change nothing", () => {
    // GIVEN
    const warehouse = new MemoryWarehouse({ bolts: 12 });

    // WHEN
    const answer = connect({ warehouse }).enter("try take 5 bolts");

    // THEN
    expect(answer).toBe("ok 7");
    expect(warehouse.levels()).toEqual({ bolts: 12 });
  });
});
