import { Any, expectConversation, mock } from "@redbar/testkit";
import { describe, it } from "vitest";
import { type IntruderResponse, PanicButton } from "../src/index.js";

describe("PanicButton", () => {
  it("should report an intruder each time it is pressed (rule 4)", () => {
    // GIVEN
    const response = mock<IntruderResponse>("response");
    const zone = Any.string();
    const button = new PanicButton(zone, response);

    // WHEN
    button.press();
    button.press();

    // THEN
    expectConversation(response).toBe(() => {
      response.intruderIn(zone);
      response.intruderIn(zone);
    });
  });
});
