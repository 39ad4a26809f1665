import { Any } from "@redbar/testkit";
import { expect, it } from "vitest";
import { type Mailer, UserRegistration } from "../src/index.js";

let isTaken = false;
const form = { name: "ann", email: "ann@example.com", password: "correct horse" };
const aRegistration = (mailer = Any.role<Mailer>()) =>
  new UserRegistration({ has: () => isTaken, add() {} }, { accepts: () => true }, mailer);

it("should register a new name", () => {
  expect(aRegistration().register(form)).toBe("registered");
});

it("should refuse a name that is taken", () => {
  isTaken = true;

  expect(aRegistration().register(form)).toBe("name-taken");
});
