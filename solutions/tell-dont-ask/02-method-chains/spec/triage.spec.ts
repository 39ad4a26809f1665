import { Any, expectConversation, mock } from "@redbar/testkit";
import { describe, it } from "vitest";
import { type Desk, Triage } from "../src/index.js";
import { aMessageIn } from "./messages.js";

describe("Triage", () => {
  it("should give a message to the desk of its language alone (rule 1)", () => {
    // GIVEN
    const [german, polish, translators] = [mock<Desk>("german"), mock<Desk>("polish"), mock<Desk>("translators")];
    const triage = new Triage(
      new Map([
        ["de", german],
        ["pl", polish],
      ]),
      translators,
    );
    const message = aMessageIn("pl");

    // WHEN
    triage.route(message);

    // THEN
    expectConversation(german, polish, translators).toBe(() => {
      polish.take(message);
    });
  });

  it("should prefer the desk that stands first (rule 2)", () => {
    // GIVEN
    const [polish, german] = [mock<Desk>("polish"), mock<Desk>("german")];
    const triage = new Triage(
      new Map([
        ["pl", polish],
        ["de", german],
      ]),
      Any.role<Desk>(),
    );
    const message = aMessageIn("de", "pl");

    // WHEN
    triage.route(message);

    // THEN
    expectConversation(polish, german).toBe(() => {
      polish.take(message);
    });
  });

  it("should give a message that no desk can read to the translators (rule 3)", () => {
    // GIVEN
    const [german, translators] = [mock<Desk>("german"), mock<Desk>("translators")];
    const triage = new Triage(new Map([["de", german]]), translators);
    const message = aMessageIn("pt");

    // WHEN
    triage.route(message);

    // THEN
    expectConversation(german, translators).toBe(() => {
      translators.take(message);
    });
  });
});
