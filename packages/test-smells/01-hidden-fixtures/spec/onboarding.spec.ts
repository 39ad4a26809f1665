import { mock, type RoleMock, throwing } from "@redbar/testkit";
import { beforeEach, describe, expect, it } from "vitest";
import {
  type Accounts,
  type CopyLog,
  CopyOperation,
  type Destination,
  type Mailer,
  type Outcome,
  type PasswordPolicy,
  type Source,
  UserRegistration,
} from "../src/index.js";

describe("onboarding", () => {
  let accounts: RoleMock<Accounts>;
  let policy: RoleMock<PasswordPolicy>;
  let mailer: RoleMock<Mailer>;
  let source: RoleMock<Source>;
  let destination: RoleMock<Destination>;
  let log: RoleMock<CopyLog>;
  let form: { name: string; email: string; password: string };
  let registration: UserRegistration;
  let copy: CopyOperation;
  let outcome: Outcome;

  beforeEach(() => {
    accounts = mock<Accounts>("accounts");
    policy = mock<PasswordPolicy>("policy");
    mailer = mock<Mailer>("mailer");
    source = mock<Source>("source");
    destination = mock<Destination>("destination");
    log = mock<CopyLog>("log");
    form = { name: "ann", email: "ann@example.com", password: "correct horse" };
    accounts.has.mockReturnValue(false);
    policy.accepts.mockReturnValue(true);
    source.names.mockReturnValue(["welcome.txt"]);
    source.read.mockReturnValue("Hello!");
    destination.has.mockReturnValue(false);
    registration = new UserRegistration(accounts, policy, mailer);
    copy = new CopyOperation(source, destination, log);
    outcome = registration.register(form);
    copy.run();
  });

  it("should register", () => {
    expect(outcome).toBe("registered");
    expect(accounts.add).toHaveBeenCalledExactlyOnceWith(form);
  });

  it("should send a welcome", () => {
    expect(mailer.welcome).toHaveBeenCalledExactlyOnceWith("ann@example.com", "ann");
  });

  it("should refuse a taken name", () => {
    accounts.add.mockClear();
    accounts.has.mockReturnValue(true);

    expect(registration.register(form)).toBe("name-taken");
    expect(accounts.add).not.toHaveBeenCalled();
  });

  it("should refuse a weak password", () => {
    mailer.welcome.mockClear();
    form.password = "123";
    policy.accepts.mockReturnValue(false);

    expect(registration.register(form)).toBe("weak-password");
    expect(mailer.welcome).not.toHaveBeenCalled();
  });

  it("should outlive the mailer", () => {
    mailer.welcome.mockImplementation(throwing(new Error("No route to host")));

    expect(registration.register(form)).toBe("registered-without-welcome");
    expect(accounts.add).toHaveBeenCalledWith(form);
  });

  it("should copy", () => {
    expect(destination.write).toHaveBeenCalledExactlyOnceWith("welcome.txt", "Hello!");
    expect(log.finished).toHaveBeenCalledExactlyOnceWith(1);
  });

  it("should skip", () => {
    destination.write.mockClear();
    destination.has.mockReturnValue(true);

    copy.run();

    expect(destination.write).not.toHaveBeenCalled();
    expect(log.skipped).toHaveBeenCalledExactlyOnceWith("welcome.txt");
  });
});
