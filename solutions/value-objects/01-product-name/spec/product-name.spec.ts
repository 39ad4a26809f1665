import { Any, expectValueLaws, thrownBy } from "@redbar/testkit";
import { describe, expect, it } from "vitest";
import { ProductName } from "../src/index.js";

const named = (text: string) => ProductName.of(text);

describe("ProductName", () => {
  it.each(["", " \t\n"])("should refuse the blank text %j (rule 1)", (blank) => {
    // WHEN
    const thrown = thrownBy(() => ProductName.of(blank));

    // THEN
    expect(thrown).toBeInstanceOf(RangeError);
    expect(thrown).toHaveProperty("message", "A product name cannot be blank.");
  });

  it("should read as it was written, without white space at its ends (rule 2)", () => {
    // GIVEN
    const text = `Aa${Any.string()}`;

    // WHEN
    const name = ProductName.of(` \t${text} \n`);

    // THEN
    expect(name.toString()).toBe(text);
  });

  it("should be equal, and share its key, whatever the letter case (rules 3, 4)", () => {
    expectValueLaws({
      equal: ["Żółty ser", "ŻÓŁTY SER", " żółty ser "].map(named),
      different: ["Zolty ser", "Żółty", "Żółty serek", "Żółtyser"].map(named),
      key: (name) => name.key(),
    });
  });

  it("should combine names in order (rule 5)", () => {
    // GIVEN
    const [first, second, third] = [Any.string(), Any.string(), Any.string()];

    // WHEN
    const combined = ProductName.combinedOf(named(first), named(second), named(third));

    // THEN
    expect(combined.toString()).toBe(`${first} + ${second} + ${third}`);
  });

  it("should make a bundle and stay as it was (rule 5)", () => {
    // GIVEN
    const [text, extra] = [Any.string(), Any.string()];
    const name = named(text);

    // WHEN
    const bundle = name.bundleWith(named(extra));

    // THEN
    expect(bundle.toString()).toBe(`${text} (with ${extra})`);
    expect(bundle.equals(named(`${text} (WITH ${extra})`))).toBe(true);
    expect(name.toString()).toBe(text);
  });

  it.each([
    [7, "Coffee "],
    [6, "Coffee"],
    [5, "Coff…"],
  ])("should fill a label of width %i as %j (rule 6)", (width, label) => {
    expect(named("Coffee").label(width)).toBe(label);
  });

  it("should take each run of white space for one space (rule 10)", () => {
    // WHEN
    const name = ProductName.of("Earl  Grey\tloose \n tea");

    // THEN
    expect(name.toString()).toBe("Earl Grey loose tea");
    expect(name.equals(named("Earl Grey loose tea"))).toBe(true);
  });
});
