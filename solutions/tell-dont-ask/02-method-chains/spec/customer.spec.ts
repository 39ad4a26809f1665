import { describe, expect, it } from "vitest";
import { Customer } from "../src/index.js";

describe("Customer (rule 4)", () => {
  it.each([
    { locale: "de-AT", language: "de", writes: true },
    { locale: "de", language: "de", writes: true },
    { locale: "fil-PH", language: "fil", writes: true },
    { locale: "zh-Hant-TW", language: "zh", writes: true },
    { locale: "fil-PH", language: "fi", writes: false },
    { locale: "fr-CA", language: "ca", writes: false },
  ])("should answer $writes for $language when their locale is $locale", ({ locale, language, writes }) => {
    // GIVEN
    const customer = new Customer(locale);

    // WHEN
    const answer = customer.writesIn(language);

    // THEN
    expect(answer).toBe(writes);
  });
});
