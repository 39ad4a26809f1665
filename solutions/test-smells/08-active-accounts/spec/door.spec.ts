import { Any } from "@redbar/testkit";
import { describe, expect, it } from "vitest";
import { Door } from "../src/door.js";
import { accountsOf, anActiveAccount, anInactiveAccount } from "./accounts.js";

describe("Door", () => {
  it("should welcome an active account", () => {
    const account = anActiveAccount();

    expect(new Door(accountsOf(anInactiveAccount(), account)).signIn(account.id)).toBe("welcome");
  });

  it("should turn away an inactive account", () => {
    const account = anInactiveAccount();

    expect(new Door(accountsOf(account)).signIn(account.id)).toBe("inactive");
  });

  it("should not know an id that no account has", () => {
    const account = anActiveAccount();

    expect(new Door(accountsOf(account)).signIn(Any.otherThan(account.id))).toBe("unknown");
  });
});
