import { expect, it } from "vitest";
import { statementOf } from "../src/statement.js";

const heading = { no: "A-17", buyer: { name: "Ann" } };
const paper = { text: "Paper", qty: 3, unit_cents: 450, flags: [] };

it("should make a credit note's money negative (rule 8)", () => {
  const statement = statementOf({ ...heading, type: "credit", positions: [paper] });

  expect(statement).toMatchObject({ lines: [{ quantity: 3, cents: -1350 }], totalCents: -1350 });
});

it("should sum up hidden lines, last (rule 9)", () => {
  const secret = { text: "Commission", qty: 2, unit_cents: 100, flags: ["hidden"] };

  const { lines } = statementOf({ ...heading, type: "invoice", positions: [secret, paper, secret] });

  expect(lines).toEqual([
    { item: "Paper", quantity: 3, cents: 1350 },
    { item: "Other", quantity: 1, cents: 400 },
  ]);
});
