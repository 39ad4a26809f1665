import { Any } from "@redbar/testkit";
import { describe, expect, it } from "vitest";
import { Thread } from "../src/index.js";
import { aMessageIn } from "./messages.js";

describe("Thread (rule 7)", () => {
  it("should be in the language of each of its messages", () => {
    // GIVEN
    const thread = new Thread([aMessageIn("de"), aMessageIn("pl"), aMessageIn("pt")]);

    // WHEN
    const languages = ["de", "en", "pl", "pt"].filter((language) => thread.wasWrittenIn(language));

    // THEN
    expect(languages).toEqual(["de", "pl", "pt"]);
  });

  it("should be in no language while it is empty", () => {
    // GIVEN
    const thread = new Thread([]);

    // WHEN
    const answer = thread.wasWrittenIn(Any.string());

    // THEN
    expect(answer).toBe(false);
  });
});
