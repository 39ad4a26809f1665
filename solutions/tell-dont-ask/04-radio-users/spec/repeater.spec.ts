import { expectConversation, mock } from "@redbar/testkit";
import { describe, it } from "vitest";
import { Repeater, type UserList } from "../src/index.js";

describe("Repeater", () => {
  it("should add nobody (rule 7)", () => {
    // GIVEN
    const list = mock<UserList>("list");

    // WHEN
    new Repeater().addUsersTo(list);

    // THEN
    expectConversation(list).toBeSilent();
  });
});
