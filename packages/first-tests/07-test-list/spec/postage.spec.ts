import { describe, expect, it } from "vitest";
import { postageFor } from "../src/index.js";

describe("postageFor", () => {
  it("should charge 120 for a light letter", () => {
    // GIVEN
    const letter = { grams: 20, isAbroad: false, isTracked: false };

    // WHEN
    const cents = postageFor(letter);

    // THEN
    expect(cents).toBe(120);
  });

  it.todo("GIVEN a light letter WHEN it is sent abroad THEN it costs double");
  it.todo("GIVEN a letter of exactly ... grams WHEN it is sent THEN ... is it still light?");
});
