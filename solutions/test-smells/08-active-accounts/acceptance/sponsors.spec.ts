import { expect, it } from "vitest";
import * as edge from "../src/index.js";
import { active, inactive, treatmentOf } from "./members.js";

const sponsorship = { approved: true, expired: false };

it.each([
  { sponsorship, subscription: null },
  { sponsorship, subscription: { paid: false, cancelled: true } },
  { sponsorship: { approved: false, expired: true } },
])("should treat an account with %j as active (rules 1, 6)", (details) => {
  expect(treatmentOf(edge, details)).toEqual(active);
});

it.each([
  { sponsorship: { approved: false, expired: false } },
  { sponsorship: { approved: true, expired: true } },
  { sponsorship, confirmed: false },
  { sponsorship, locked: true },
])("should treat an account with no subscription and %j as inactive (rules 1, 6)", (details) => {
  expect(treatmentOf(edge, { subscription: null, ...details })).toEqual(inactive);
});
