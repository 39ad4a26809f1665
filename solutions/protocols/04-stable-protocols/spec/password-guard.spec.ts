import { Any, expectConversation, mock } from "@redbar/testkit";
import { describe, expect, it } from "vitest";
import { type Accounts, PasswordGuard, type SecurityLog } from "../src/index.js";

function accountsOf(knownLogin: string, knownPassword: string): Accounts {
  return { match: (login, password) => login === knownLogin && password === knownPassword };
}

describe("PasswordGuard", () => {
  it("should accept a login in any case with its exact password, and record nothing (rules 4, 5)", () => {
    // GIVEN
    const log = mock<SecurityLog>("log");
    const guard = new PasswordGuard(accountsOf("mason", "Trowel"), log);

    // WHEN
    const accepted = guard.loginWith("MaSon", "Trowel");

    // THEN
    expect(accepted).toBe(true);
    expectConversation(log).toBeSilent();
  });

  it("should refuse a password in the wrong case, even straight after the right one (rule 4)", () => {
    // GIVEN
    const guard = new PasswordGuard(accountsOf("mason", "trowel"), Any.role<SecurityLog>());
    guard.loginWith("mason", "trowel");

    // WHEN
    const accepted = guard.loginWith("mason", "Trowel");

    // THEN
    expect(accepted).toBe(false);
  });

  it("should record a refusal under the login in lower case (rule 5)", () => {
    // GIVEN
    const log = mock<SecurityLog>("log");
    const guard = new PasswordGuard(accountsOf(Any.string(), Any.string()), log);

    // WHEN
    guard.loginWith("MaSon", Any.string());

    // THEN
    expectConversation(log).toBe(() => {
      log.recordRefusal("mason");
    });
  });
});
