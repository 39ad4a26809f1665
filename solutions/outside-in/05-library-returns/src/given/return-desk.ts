export type Outcome = "returned" | "unknown-loan" | "already-returned";

/** What the scanner at the desk calls. */
export interface ReturnDesk {
  returnBook(loanId: string): Promise<Outcome>;
}
