import { Any } from "@redbar/testkit";
import type { Loan } from "../src/loan.js";

export function anyLoan(parts: Partial<Loan> = {}): Loan {
  return { bookId: Any.string(), readerId: Any.string(), dueOn: "2030-03-01", returnedOn: null, ...parts };
}
