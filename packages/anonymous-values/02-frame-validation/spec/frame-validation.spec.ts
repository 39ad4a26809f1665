import { Any, thrownBy } from "@redbar/testkit";
import { describe, expect, it } from "vitest";
import { InvalidField, Positive } from "../src/index.js";

describe("Positive", () => {
  it("should refuse zero, naming the field", () => {
    // GIVEN
    const field = Any.string();

    // WHEN
    const thrown = thrownBy(() => new Positive().check(field, 0));

    // THEN
    expect(thrown).toEqual(new InvalidField(field));
  });
});
