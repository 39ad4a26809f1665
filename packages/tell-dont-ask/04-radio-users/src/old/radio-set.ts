export class RadioSet {
  private primaryUser: string;

  constructor(private readonly owner: string) {
    this.primaryUser = owner;
  }

  lendTo(borrower: string): void {
    this.primaryUser = borrower;
  }

  takeBack(): void {
    this.primaryUser = this.owner;
  }

  getPrimaryUser(): string {
    return this.primaryUser;
  }
}
