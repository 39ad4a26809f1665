import { expectConversation, mock } from "@redbar/testkit";
import { describe, it } from "vitest";
import { LoudAlarm, type Siren } from "../src/index.js";

describe("LoudAlarm", () => {
  it("should start its siren when triggered", () => {
    // GIVEN
    const siren = mock<Siren>("siren");

    // WHEN
    new LoudAlarm(siren).trigger();

    // THEN
    expectConversation(siren).toBe(() => {
      siren.start();
    });
  });
});
