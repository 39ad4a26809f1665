import type { Approvals } from "./approvals.js";
import type { OrgDirectory } from "./roles.js";

export class ExpenseDesk {
  readonly #people: OrgDirectory;
  readonly #inbox: Approvals;

  constructor(directory: OrgDirectory, approvals: Approvals) {
    this.#people = directory;
    this.#inbox = approvals;
  }

  claim(claimant: string, amount: number): void {
    const chain = this.#people.chainAbove(claimant);
    if (chain.length === 0) return this.#inbox.sendToAuditors(claimant, amount);
    this.#inbox.ask(chain[amount > 50_000 ? chain.length - 1 : 0], claimant, amount);
  }
}
