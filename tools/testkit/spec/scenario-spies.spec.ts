import { describe, expect, it } from "vitest";
import { fc, scenario } from "../src/scenarios.js";
import { findDifference } from "../src/scenarios/find-difference.js";

const greeting = scenario({
  name: "two people are greeted",
  input: fc.constant(undefined),
  runs: 1,
  play({ greet }, _, world) {
    greet(world.spy("person", { hear() {} }), world.spy("person", { hear() {} }));
    world.compare(1, "the greetings", world.heard());
    world.compare(2, "the greetings since then", world.heard());
  },
});
const reference = { greet: (_first, second) => second.hear(["hello"]) };
const differenceOf = (greet) => findDifference(greeting, { theirs: { greet }, reference }, { seed: 1, shrink: true });

describe("The spies of a scenario", () => {
  it("should keep the arguments as they were at the time of the call", async () => {
    const difference = await differenceOf((_first, second) => {
      const words = ["hello"];
      second.hear(words);
      words.pop();
    });

    expect(difference).toBeUndefined();
  });

  it("should refuse a method that is called without its object, as a class would", async () => {
    const difference = await differenceOf((_first, { hear }) => hear(["hello"]));

    expect(difference?.calls[0]).toBe("greet(person, person2);");
    expect(difference?.lines.join()).toContain("person.hear was called without its object");
  });

  it("should show a wrong call as a line of code, and tell roles of one name apart", async () => {
    const difference = await differenceOf((_first, second) => second.hear(["bye"]));

    expect(difference).toEqual({
      rule: 1,
      calls: ["greet(person, person2);", '//   person2.hear(["bye"])'],
      lines: ["the greetings:", '  expected [person.hear(["hello"])]', '  received [person.hear(["bye"])]'],
    });
  });
});
