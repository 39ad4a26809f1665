import type { Approvals } from "../approvals.js";
import type { OrgStructure } from "./org-structure.js";

export function claimExpenses(structure: OrgStructure, approvals: Approvals, claimant: string, amount: number): void {
  const approver = amount <= 50_000 ? structure.managerOf(claimant) : structure.chainAbove(claimant).at(-1);
  if (approver === undefined) {
    approvals.sendToAuditors(claimant, amount);
  } else {
    approvals.ask(approver, claimant, amount);
  }
}

export function replaceLeaver(structure: OrgStructure, leaver: string, successor: string): void {
  const manager = structure.managerOf(leaver);
  if (manager === undefined) {
    throw new Error(`Only the board can replace ${leaver}`);
  }
  structure.hire(successor, manager);
  for (const report of structure.reportsOf(leaver)) {
    structure.move(report, successor);
  }
  structure.dismiss(leaver);
}
