import { Any, expectConversation, mock, SettableClock } from "@redbar/testkit";
import { describe, expect, it } from "vitest";
import type { Loan } from "../src/loan.js";
import { type Loans, type ReturnListener, Returns } from "../src/returns.js";
import { anyLoan } from "./any-loan.js";

describe("Returns", () => {
  it.each([
    { loan: undefined, outcome: "unknown-loan" },
    { loan: anyLoan({ returnedOn: "2030-02-27" }), outcome: "already-returned" },
  ])("should answer $outcome and tell nobody", async ({ loan, outcome }) => {
    // GIVEN
    const loanId = Any.string();
    const loans = loansWith(loanId, loan);
    const listener = mock<ReturnListener>("listener");

    // WHEN
    const answer = await new Returns(loans, new SettableClock(Any.date()), [listener]).returnBook(loanId);

    // THEN
    expect(answer).toBe(outcome);
    expect(loans.close).not.toHaveBeenCalled();
    expectConversation(listener).toBeSilent();
  });

  it("should close an open loan today, and then tell each listener", async () => {
    // GIVEN
    const [loanId, loan] = [Any.string(), anyLoan()];
    const loans = loansWith(loanId, loan);
    const [first, second] = [mock<ReturnListener>("first"), mock<ReturnListener>("second")];
    const clock = new SettableClock(new Date("2030-03-08T23:59:00Z"));

    // WHEN
    const answer = await new Returns(loans, clock, [first, second]).returnBook(loanId);

    // THEN
    expect(answer).toBe("returned");
    expectConversation(loans, first, second).toBe(() => {
      loans.close(loanId, "2030-03-08");
      first.bookReturned(loan, "2030-03-08");
      second.bookReturned(loan, "2030-03-08");
    });
  });
});

function loansWith(loanId: string, loan: Loan | undefined) {
  const loans = mock<Loans>("loans");
  loans.find.calledWith(loanId).mockResolvedValue(loan);
  return loans;
}
