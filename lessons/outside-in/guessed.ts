export class VoteTable {
  private readonly rows = new Map<string, string>();

  insert(voter: string, choice: string): void {
    this.rows.set(voter, choice);
  }

  remove(voter: string): void {
    this.rows.delete(voter);
  }

  all(): [string, string][] {
    return [...this.rows];
  }
}

export function vote(table: VoteTable, voter: string, choice: string): string {
  if (table.all().some(([each]) => each === voter)) return "Already voted";
  table.insert(voter, choice);
  return "Thank you";
}
