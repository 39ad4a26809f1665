import { Any, expectConversation, mock } from "@redbar/testkit";
import { describe, it } from "vitest";
import { Handheld, type UserList } from "../src/index.js";

describe("Handheld", () => {
  it("should add its owner (rule 1)", () => {
    // GIVEN
    const list = mock<UserList>("list");
    const owner = Any.string();

    // WHEN
    new Handheld(owner).addUsersTo(list);

    // THEN
    expectConversation(list).toBe(() => {
      list.add(owner);
    });
  });

  it("should add the latest borrower alone while it is lent (rule 2)", () => {
    // GIVEN
    const list = mock<UserList>("list");
    const radio = new Handheld(Any.string());
    const borrower = Any.string();
    radio.lendTo(Any.string());
    radio.lendTo(borrower);

    // WHEN
    radio.addUsersTo(list);

    // THEN
    expectConversation(list).toBe(() => {
      list.add(borrower);
    });
  });

  it("should add its owner again once it is taken back (rule 2)", () => {
    // GIVEN
    const list = mock<UserList>("list");
    const owner = Any.string();
    const radio = new Handheld(owner);
    radio.lendTo(Any.string());
    radio.lendTo(Any.string());
    radio.takeBack();

    // WHEN
    radio.addUsersTo(list);

    // THEN
    expectConversation(list).toBe(() => {
      list.add(owner);
    });
  });
});
