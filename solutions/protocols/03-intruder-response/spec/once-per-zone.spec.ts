import { Any, expectConversation, mock, throwing, thrownBy } from "@redbar/testkit";
import { describe, expect, it } from "vitest";
import { type IntruderResponse, OncePerZone } from "../src/index.js";

describe("OncePerZone", () => {
  it("should pass on the first alarm for each zone, and no later one (rule 7)", () => {
    // GIVEN
    const response = mock<IntruderResponse>("response");
    const once = new OncePerZone(response);
    const [yard, vault] = [Any.string(), Any.string()];

    // WHEN
    once.intruderIn(yard);
    once.intruderIn(vault);
    once.intruderIn(yard);

    // THEN
    expectConversation(response).toBe(() => {
      response.intruderIn(yard);
      response.intruderIn(vault);
    });
  });

  it("should pass alarms on again for the zone that is clear, and for no other (rule 8)", () => {
    // GIVEN
    const response = mock<IntruderResponse>("response");
    const once = new OncePerZone(response);
    const [yard, vault] = [Any.string(), Any.string()];
    once.intruderIn(yard);
    once.intruderIn(vault);

    // WHEN
    once.allClear(yard);
    once.intruderIn(vault);
    once.intruderIn(yard);

    // THEN
    expectConversation(response).toBe(() => {
      response.intruderIn(yard);
      response.intruderIn(vault);
      response.intruderIn(yard);
    });
  });

  it("should change nothing when a zone with no alarm is cleared (rule 8)", () => {
    // GIVEN
    const response = mock<IntruderResponse>("response");
    const once = new OncePerZone(response);
    const [yard, quietZone] = [Any.string(), Any.string()];
    once.intruderIn(yard);

    // WHEN
    once.allClear(quietZone);
    once.intruderIn(yard);

    // THEN
    expectConversation(response).toBe(() => {
      response.intruderIn(yard);
    });
  });

  it("should rethrow, and try again at the next alarm, when the response fails (rule 9)", () => {
    // GIVEN
    const response = mock<IntruderResponse>("response");
    const once = new OncePerZone(response);
    const [zone, failure] = [Any.string(), Any.error()];
    response.intruderIn.mockImplementationOnce(throwing(failure));

    // WHEN
    const thrown = thrownBy(() => once.intruderIn(zone));
    once.intruderIn(zone);

    // THEN
    expect(thrown).toBe(failure);
    expectConversation(response).toBe(() => {
      response.intruderIn(zone);
      response.intruderIn(zone);
    });
  });
});
