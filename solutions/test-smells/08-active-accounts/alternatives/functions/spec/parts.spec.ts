import { expect, it } from "vitest";
import { answerTo, feeOf, readersAmong } from "../src/features.js";
import { toMember } from "../src/member.js";
import { aRecord } from "./records.js";

const members = [
  { id: "ann", team: "red", address: "ann@example.com", wantsNews: true, active: false },
  { id: "bob", team: "red", address: "bob@example.com", wantsNews: true, active: true },
  { id: "cem", team: "red", address: "cem@example.com", wantsNews: false, active: true },
  { id: "dee", team: "blue", address: "dee@example.com", wantsNews: true, active: true },
];

it.each([
  [{}, true],
  [{ confirmed: false }, false],
  [{ locked: true }, false],
  [{ subscription: null }, false],
  [{ subscription: { paid: false, cancelled: false } }, false],
  [{ subscription: { paid: true, cancelled: true } }, false],
  [{ subscription: null, sponsorship: { approved: true, expired: false } }, true],
  [{ subscription: null, sponsorship: { approved: false, expired: false } }, false],
  [{ subscription: null, sponsorship: { approved: true, expired: true } }, false],
])("should make of a record with %j a member whose `active` is %s", (details, active) => {
  expect(toMember(aRecord(details)).active).toBe(active);
});

it("should pick the active members who want news", () => {
  expect(readersAmong(members)).toEqual(["bob@example.com", "dee@example.com"]);
});

it("should charge for the team's active members", () => {
  expect(feeOf("red", members)).toBe(1800);
});

it.each([
  ["ann", "inactive"],
  ["bob", "welcome"],
  ["eve", "unknown"],
])("should answer %s with %s", (id, answer) => {
  expect(answerTo(id, members)).toBe(answer);
});
