import { Any, expectValueLaws, thrownBy } from "@redbar/testkit";
import { describe, expect, it } from "vitest";
import { TrainId } from "../src/index.js";

const idOf = (text: string) => TrainId.parse(text);

describe("TrainId", () => {
  it.each([null, undefined])("should refuse %s as missing (rule 1)", (missing) => {
    // WHEN
    const thrown = thrownBy(() => TrainId.parse(missing));

    // THEN
    expect(thrown).toBeInstanceOf(TypeError);
    expect(thrown).toHaveProperty("message", "A train id is required.");
  });

  it.each(["", " \t\n"])("should refuse %j as blank (rule 2)", (blank) => {
    // WHEN
    const thrown = thrownBy(() => TrainId.parse(blank));

    // THEN
    expect(thrown).toBeInstanceOf(RangeError);
    expect(thrown).toHaveProperty("message", "A train id cannot be blank.");
  });

  it("should read as it was written, without white space at its ends (rule 3)", () => {
    // GIVEN
    const text = `Ic ${Any.string()}`;

    // WHEN
    const id = TrainId.parse(`\t ${text} \n`);

    // THEN
    expect(id.toString()).toBe(text);
  });

  it("should ignore letter case and nothing else, in equality and as a key (rules 4, 6)", () => {
    expectValueLaws({
      equal: ["Łoś 35", "ŁOŚ 35", " łoś 35 "].map(idOf),
      different: ["Łoś 36", "Łoś 3", "Łoś 351", "Łoś35", "Łoś  35", "Łos 35", "Łoś 035"].map(idOf),
      key: (id) => id.key(),
    });
  });

  it("should equal nothing that is not a train id (rule 5)", () => {
    // GIVEN
    const id = TrainId.parse(Any.string());
    const lookalike = { ...id, key: () => id.key(), toString: () => id.toString(), equals: () => true };

    // WHEN
    const matches = [id.toString(), id.key(), null, undefined, lookalike].filter((other) => id.equals(other));

    // THEN
    expect(matches).toEqual([]);
  });

  it("should be a plain string in JSON (rule 7)", () => {
    // GIVEN
    const text = `Ic ${Any.string()}`;

    // WHEN
    const json = JSON.stringify({ train: TrainId.parse(text) });

    // THEN
    expect(JSON.parse(json)).toEqual({ train: text });
  });
});
