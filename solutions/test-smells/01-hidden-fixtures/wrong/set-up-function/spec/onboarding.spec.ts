import { Any, mock } from "@redbar/testkit";
import { expect, it } from "vitest";
import { type Accounts, type Mailer, UserRegistration } from "../src/index.js";

function setUp() {
  const accounts = mock<Accounts>("accounts");
  accounts.has.mockReturnValue(false);
  return { accounts, registration: new UserRegistration(accounts, { accepts: () => true }, Any.role<Mailer>()) };
}

it("should refuse a name that is taken", () => {
  const { accounts, registration } = setUp();
  accounts.has.mockReturnValue(true);

  expect(registration.register({ name: Any.string(), email: Any.string(), password: Any.string() })).toBe("name-taken");
});
