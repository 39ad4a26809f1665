import type { Approvals } from "./approvals.js";
import type { OrgDirectory } from "./roles.js";

export class ExpenseDesk {
  constructor(
    private readonly directory: OrgDirectory,
    private readonly approvals: Approvals,
  ) {}

  claim(_claimant: string, _amount: number): void {
    throw new Error("Not implemented yet");
  }
}
