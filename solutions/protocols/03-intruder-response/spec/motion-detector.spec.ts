import { Any, expectConversation, mock } from "@redbar/testkit";
import { describe, it } from "vitest";
import { type IntruderResponse, MotionDetector } from "../src/index.js";

describe("MotionDetector (rule 3)", () => {
  it("should report each thing of 30 kg or more", () => {
    // GIVEN
    const response = mock<IntruderResponse>("response");
    const zone = Any.string();
    const detector = new MotionDetector(zone, response);

    // WHEN
    detector.see(30);
    detector.see(Any.integer({ min: 31, max: 200 }));

    // THEN
    expectConversation(response).toBe(() => {
      response.intruderIn(zone);
      response.intruderIn(zone);
    });
  });

  it("should ignore anything lighter", () => {
    // GIVEN
    const response = mock<IntruderResponse>("response");

    // WHEN
    new MotionDetector(Any.string(), response).see(29.9);

    // THEN
    expectConversation(response).toBeSilent();
  });
});
