import { Any, thrownBy } from "@redbar/testkit";
import { describe, expect, it } from "vitest";
import { InvalidField, NonEmpty, Positive } from "../src/index.js";

describe("Positive", () => {
  it.each([Number.MIN_VALUE, Number.MAX_SAFE_INTEGER])("should accept %d (rule 1)", (value) => {
    expect(() => new Positive().check(Any.string(), value)).not.toThrow();
  });

  it.each([0, -Number.MIN_VALUE, NaN])("should refuse %d, naming the field (rule 2)", (value) => {
    // GIVEN
    const field = Any.string();

    // WHEN
    const thrown = thrownBy(() => new Positive().check(field, value));

    // THEN
    expect(thrown).toBeInstanceOf(InvalidField);
    expect(thrown).toMatchObject({ field });
  });
});

describe("NonEmpty", () => {
  it.each(["x", "a longer text"])('should accept "%s" (rule 3)', (value) => {
    expect(() => new NonEmpty().check(Any.string(), value)).not.toThrow();
  });

  it("should refuse empty text, naming the field (rule 4)", () => {
    // GIVEN
    const field = Any.string();
    const empty = "";

    // WHEN
    const thrown = thrownBy(() => new NonEmpty().check(field, empty));

    // THEN
    expect(thrown).toBeInstanceOf(InvalidField);
    expect(thrown).toMatchObject({ field });
  });
});
