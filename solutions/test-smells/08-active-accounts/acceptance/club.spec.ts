import { expect, it } from "vitest";
import * as edge from "../src/index.js";
import { active, inactive, member, openClub, treatmentOf } from "./members.js";

const records = [
  member("ann", { locked: true }),
  member("bob"),
  member("cem", { wantsNews: false }),
  member("dee", { team: "blue" }),
];

it("should treat an account with a paid subscription as active (rule 1)", () => {
  expect(treatmentOf(edge, {})).toEqual(active);
});

it.each([
  { confirmed: false },
  { locked: true },
  { subscription: null },
  { subscription: { paid: false, cancelled: false } },
  { subscription: { paid: true, cancelled: true } },
])("should treat an account with %j as inactive (rule 1)", (details) => {
  expect(treatmentOf(edge, details)).toEqual(inactive);
});

it("should mail each active account that wants news (rule 2)", () => {
  expect(openClub(edge, records).mailsOf("Hi")).toEqual(["bob@example.com: Hi", "dee@example.com: Hi"]);
});

it("should charge a team for each of its active accounts (rule 3)", () => {
  const { club } = openClub(edge, records);

  expect(["red", "blue", "green"].map((team) => club.monthlyFee(team))).toEqual([1800, 900, 0]);
});

it("should welcome active accounts only (rule 4)", () => {
  const { club } = openClub(edge, records);

  expect([club.signIn("ann"), club.signIn("bob")]).toEqual(["inactive", "welcome"]);
});

it("should not know an id that no account has (rule 5)", () => {
  expect(openClub(edge, records).club.signIn("eve")).toBe("unknown");
});
