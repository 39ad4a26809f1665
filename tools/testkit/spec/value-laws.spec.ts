import { expectValueLaws, thrownBy } from "@redbar/testkit";
import { describe, expect, it } from "vitest";
import { Money } from "./money.js";

describe("expectValueLaws", () => {
  const [equal, different] = [[new Money(1), new Money(1)], [new Money(2)]];

  it("should accept a lawful value, even beside values of other types", () => {
    expect.assertions(2);
    expectValueLaws({ equal, different, key: (money) => money.key() });
    expectValueLaws({ equal, different: [null, 1] });
  });

  it.each([
    ["not reflexive", (a, b) => a !== b],
    ["not symmetric", (a, b) => a <= b],
    ["not transitive", (a, b) => Math.abs(a - b) <= 1],
    ["Equal values are told apart", (a, b) => a === b],
    ["Different values are not told apart", () => true],
  ])("should name the broken law: %s", (law, equals) => {
    expect(() => expectValueLaws({ equal: [1, 2, 3], different: [9], equals })).toThrow(law);
  });

  it("should refuse a key that parts equal values", () => {
    expect(() => expectValueLaws({ equal, different, key: (money) => [money.key()] })).toThrow(
      "a Map tells their keys [1] and [1] apart",
    );
  });

  it("should refuse a key that joins different values, and show them", () => {
    expect(thrownBy(() => expectValueLaws({ equal, different, key: () => 7 })).message.split("\n")).toEqual([
      "The key does not agree with equality: a does not equal b, but both have the key 7.",
      "  a = equal[0]: Money { #cents: 1 }",
      "  b = different[0]: Money { #cents: 2 }",
    ]);
  });

  it.each([
    [{ equal: [equal[0]], different }, "at least two values"],
    [{ equal, different: [] }, "one in `different`"],
    [{ equal: [1, 1], different: [2] }, "an equals method"],
  ])("should refuse examples that could prove nothing (%#)", (examples, explanation) => {
    expect(() => expectValueLaws(examples)).toThrow(explanation);
  });
});
