import { Any, expectConversation, mock } from "@redbar/testkit";
import { describe, it } from "vitest";
import { type Sessions, Version2Messages } from "../src/index.js";

describe("Version2Messages", () => {
  it("should create a message that ends the frame's session", () => {
    // GIVEN
    const sessions = mock<Sessions>("sessions");
    const id = Any.integer({ min: 1, max: 255 });
    const message = new Version2Messages(sessions, Any.integer()).createFrom(Uint8Array.of(2, 0, id), Any.string());

    // WHEN
    message.handle();

    // THEN
    expectConversation(sessions).toBe(() => {
      sessions.end(id);
    });
  });
});
