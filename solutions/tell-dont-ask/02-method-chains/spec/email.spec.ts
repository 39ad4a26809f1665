import { mock } from "@redbar/testkit";
import { describe, expect, it } from "vitest";
import { type Author, Email, type Language } from "../src/index.js";

function anAuthorOf(...languages: Language[]): Author {
  const author = mock<Author>("author");
  author.writesIn.mockImplementation((language) => languages.includes(language));
  return author;
}

describe("Email", () => {
  it("should be in its sender's languages when it declares none (rule 5)", () => {
    // GIVEN
    const email = new Email(anAuthorOf("de", "pl"));

    // WHEN
    const languages = ["de", "en", "pl"].filter((language) => email.wasWrittenIn(language));

    // THEN
    expect(languages).toEqual(["de", "pl"]);
  });

  it("should be in the language that it declares, and not in its sender's (rule 6)", () => {
    // GIVEN
    const email = new Email(anAuthorOf("de"), "pl");

    // WHEN
    const languages = ["de", "en", "pl"].filter((language) => email.wasWrittenIn(language));

    // THEN
    expect(languages).toEqual(["pl"]);
  });
});
