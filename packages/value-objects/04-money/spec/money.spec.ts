import { describe, expect, it } from "vitest";
import { Money } from "../src/index.js";

describe("Money", () => {
  it("should add exactly", () => {
    // GIVEN
    const [tenCents, twentyCents] = [Money.of("0.10", "EUR"), Money.of("0.20", "EUR")];

    // WHEN
    const sum = tenCents.plus(twentyCents);

    // THEN
    expect(sum.toString()).toBe("0.30 EUR");
  });
});
