import { Any } from "@redbar/testkit";
import { describe, expect, it } from "vitest";
import { CENTS_AN_ACCOUNT, Fees } from "../src/fees.js";
import { accountsOf, anActiveAccount, anInactiveAccount } from "./accounts.js";

describe("Fees", () => {
  it("should be 900 cents an account", () => {
    expect(CENTS_AN_ACCOUNT).toBe(900);
  });

  it("should count each active account of the team", () => {
    const team = Any.string();
    const fees = new Fees(accountsOf(anActiveAccount({ team }), anActiveAccount({ team })));

    expect(fees.monthlyFor(team)).toBe(2 * CENTS_AN_ACCOUNT);
  });

  it("should be zero for accounts that are inactive, or of another team", () => {
    const team = Any.string();
    const fees = new Fees(accountsOf(anInactiveAccount({ team }), anActiveAccount({ team: Any.otherThan(team) })));

    expect(fees.monthlyFor(team)).toBe(0);
  });
});
