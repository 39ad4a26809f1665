export class History {
  private behind: string[] = [];
  private ahead: string[] = [];

  constructor(
    private page: string,
    private readonly limit: number,
  ) {}

  current(): string {
    return this.page;
  }

  visit(page: string): void {
    if (page === this.page) return;
    this.behind = [...this.behind, this.page].slice(-this.limit);
    this.ahead = [];
    this.page = page;
  }

  back(): void {
    this.move(this.behind, this.ahead);
  }

  forward(): void {
    this.move(this.ahead, this.behind);
  }

  private move(from: string[], to: string[]): void {
    const page = from.pop();
    if (page === undefined) return;
    to.push(this.page);
    this.page = page;
  }
}
