export interface Approvals {
  ask(approver: string, claimant: string, amount: number): void;
  sendToAuditors(claimant: string, amount: number): void;
}
