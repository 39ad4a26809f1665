import { Any, expectConversation, mock } from "@redbar/testkit";
import { describe, it } from "vitest";
import { type Approvals, ExpenseDesk } from "../src/index.js";
import { aDirectoryWhere } from "./directories.js";

describe("ExpenseDesk", () => {
  it.each([1, 50_000])("should ask the claimant's manager to approve %i (rule 3)", (amount) => {
    // GIVEN
    const approvals = mock<Approvals>("approvals");
    const [claimant, manager] = [Any.string(), Any.string()];
    const desk = new ExpenseDesk(aDirectoryWhere(claimant, { above: [manager, Any.string()] }), approvals);

    // WHEN
    desk.claim(claimant, amount);

    // THEN
    expectConversation(approvals).toBe(() => {
      approvals.ask(manager, claimant, amount);
    });
  });

  it("should ask the person at the top to approve a larger claim (rule 4)", () => {
    // GIVEN
    const approvals = mock<Approvals>("approvals");
    const [claimant, head] = [Any.string(), Any.string()];
    const desk = new ExpenseDesk(aDirectoryWhere(claimant, { above: [Any.string(), Any.string(), head] }), approvals);
    const amount = 50_001;

    // WHEN
    desk.claim(claimant, amount);

    // THEN
    expectConversation(approvals).toBe(() => {
      approvals.ask(head, claimant, amount);
    });
  });

  it.each([50_000, 50_001])("should send the head's own claim for %i to the auditors (rule 5)", (amount) => {
    // GIVEN
    const approvals = mock<Approvals>("approvals");
    const head = Any.string();
    const desk = new ExpenseDesk(aDirectoryWhere(head, { above: [] }), approvals);

    // WHEN
    desk.claim(head, amount);

    // THEN
    expectConversation(approvals).toBe(() => {
      approvals.sendToAuditors(head, amount);
    });
  });
});
