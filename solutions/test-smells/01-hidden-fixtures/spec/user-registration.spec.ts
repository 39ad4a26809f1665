import { Any, expectConversation, mock, throwing, thrownBy } from "@redbar/testkit";
import { describe, expect, it } from "vitest";
import {
  type Accounts,
  type Mailer,
  type PasswordPolicy,
  type RegistrationForm,
  UserRegistration,
} from "../src/index.js";

describe("UserRegistration", () => {
  it("should add the account and then welcome its owner (rule 1)", () => {
    // GIVEN
    const form = anyForm();
    const accounts = accountsHolding(Any.string());
    const mailer = mock<Mailer>("mailer");

    // WHEN
    const outcome = aRegistration({ accounts, mailer }).register(form);

    // THEN
    expect(outcome).toBe("registered");
    expectConversation(accounts, mailer).toBe(() => {
      accounts.add(form);
      mailer.welcome(form.email, form.name);
    });
  });

  it.each([
    { password: "good", isAccepted: true },
    { password: "weak", isAccepted: false },
  ])("should refuse a taken name that comes with a $password password (rule 2)", ({ isAccepted }) => {
    // GIVEN
    const form = anyForm();
    const accounts = accountsHolding(form.name);
    const mailer = mock<Mailer>("mailer");
    const policy = { accepts: () => isAccepted };

    // WHEN
    const outcome = aRegistration({ accounts, policy, mailer }).register(form);

    // THEN
    expect(outcome).toBe("name-taken");
    expectConversation(accounts, mailer).toBeSilent();
  });

  it("should refuse a password that the policy refuses (rule 3)", () => {
    // GIVEN
    const form = anyForm();
    const accounts = accountsHolding();
    const mailer = mock<Mailer>("mailer");
    const policy = { accepts: (password: string) => password !== form.password };

    // WHEN
    const outcome = aRegistration({ accounts, policy, mailer }).register(form);

    // THEN
    expect(outcome).toBe("weak-password");
    expectConversation(accounts, mailer).toBeSilent();
  });

  it("should welcome nobody, and rethrow, when the account can't be added (rule 4)", () => {
    // GIVEN
    const accounts = accountsHolding();
    const mailer = mock<Mailer>("mailer");
    const failure = Any.error();
    accounts.add.mockImplementation(throwing(failure));

    // WHEN
    const thrown = thrownBy(() => aRegistration({ accounts, mailer }).register(anyForm()));

    // THEN
    expect(thrown).toBe(failure);
    expectConversation(mailer).toBeSilent();
  });

  it("should keep the account, and say so, when the welcome fails (rule 5)", () => {
    // GIVEN
    const form = anyForm();
    const accounts = accountsHolding();
    const mailer = { welcome: throwing(Any.error()) };

    // WHEN
    const outcome = aRegistration({ accounts, mailer }).register(form);

    // THEN
    expect(outcome).toBe("registered-without-welcome");
    expect(accounts.add).toHaveBeenCalledWith(form);
  });
});

/** A collaborator that the test does not name raises no objection. */
function aRegistration({
  accounts = accountsHolding(),
  policy = { accepts: () => true },
  mailer = Any.role<Mailer>("mailer"),
}: {
  accounts?: Accounts;
  policy?: PasswordPolicy;
  mailer?: Mailer;
}) {
  return new UserRegistration(accounts, policy, mailer);
}

function accountsHolding(...names: string[]) {
  const accounts = mock<Accounts>("accounts");
  accounts.has.mockImplementation((name) => names.includes(name));
  return accounts;
}

function anyForm(): RegistrationForm {
  return { name: Any.string(), email: Any.string(), password: Any.string() };
}
