import { expectConversation, mock } from "@redbar/testkit";
import { describe, expect, it } from "vitest";
import { type Accounts, LateFees } from "../src/late-fees.js";
import type { Notices } from "../src/notices.js";
import { anyLoan } from "./any-loan.js";

describe("LateFees", () => {
  it.each([
    { day: "2030-03-02", cents: 20, euros: "0.20" },
    { day: "2030-03-08", cents: 140, euros: "1.40" },
    { day: "2030-03-27", cents: 500, euros: "5.00" },
  ])("should charge $cents cents on $day for a book due on 1 March, and say so", async ({ day, cents, euros }) => {
    // GIVEN
    const loan = anyLoan({ dueOn: "2030-03-01" });
    const [accounts, notices] = [mock<Accounts>("accounts"), mock<Notices>("notices")];

    // WHEN
    await new LateFees(accounts, notices).bookReturned(loan, day);

    // THEN
    expectConversation(accounts, notices).toBe(() => {
      accounts.charge(loan.readerId, cents);
      notices.send(loan.readerId, expect.objectContaining({ text: expect.stringContaining(` ${euros} `) }));
    });
  });

  it.each(["2030-02-28", "2030-03-01"])("should do nothing on %s for a book due on 1 March", async (day) => {
    // GIVEN
    const [accounts, notices] = [mock<Accounts>("accounts"), mock<Notices>("notices")];

    // WHEN
    await new LateFees(accounts, notices).bookReturned(anyLoan({ dueOn: "2030-03-01" }), day);

    // THEN
    expectConversation(accounts, notices).toBeSilent();
  });
});
