import { Any } from "@redbar/testkit";
import fc from "fast-check";
import libqp from "libqp";
import { describe, expect, it } from "vitest";
import { QuotedPrintableEncoding } from "../src/index.js";

describe("QuotedPrintableEncoding", () => {
  it("should decode to the text that it was given", () => {
    // GIVEN
    const texts = fc.string({ unit: fc.constantFrom("a", "b", "ż") });

    const roundTrip = fc.property(texts, (text) => {
      // WHEN
      const encoded = new QuotedPrintableEncoding().encode(text);

      // THEN
      expect(libqp.decode(encoded).toString()).toBe(text);
    });

    fc.assert(roundTrip, { seed: Any.integer() });
  });
});
