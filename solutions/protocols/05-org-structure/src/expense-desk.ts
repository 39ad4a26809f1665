import type { Approvals } from "./approvals.js";
import type { OrgDirectory } from "./roles.js";

const MANAGERS_LIMIT = 50_000;

export class ExpenseDesk {
  constructor(
    private readonly directory: OrgDirectory,
    private readonly approvals: Approvals,
  ) {}

  claim(claimant: string, amount: number): void {
    const approver =
      amount <= MANAGERS_LIMIT ? this.directory.managerOf(claimant) : this.directory.chainAbove(claimant).at(-1);
    if (approver === undefined) {
      this.approvals.sendToAuditors(claimant, amount);
    } else {
      this.approvals.ask(approver, claimant, amount);
    }
  }
}
