import { Any, thrownBy } from "@redbar/testkit";
import { describe, expect, it } from "vitest";
import { assertEqual, AssertionFailure } from "../src/index.js";

describe("assertEqual", () => {
  it("should return quietly when the values are equal (rule 1)", () => {
    const value = Any.string();

    expect(() => assertEqual(value, value)).not.toThrow();
  });

  it("should throw a failure that holds both values when they differ (rule 2)", () => {
    // GIVEN
    const [actual, expected] = [Any.string(), Any.string()];

    // WHEN
    const thrown = thrownBy(() => assertEqual(actual, expected));

    // THEN
    expect(thrown).toBeInstanceOf(AssertionFailure);
    expect(thrown).toMatchObject({ actual, expected });
  });

  it("should tell an object from its copy (rule 2)", () => {
    const original = { name: Any.string() };

    expect(() => assertEqual({ ...original }, original)).toThrow(AssertionFailure);
  });

  it("should tell a number from its digits (rule 2)", () => {
    const number = Any.integer();

    expect(() => assertEqual(number, String(number))).toThrow(AssertionFailure);
  });
});
