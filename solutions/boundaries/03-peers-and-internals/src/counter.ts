export class Counter {
  private count = 0;

  increment(): void {
    this.count++;
  }

  exceeds(limit: number): boolean {
    return this.count > limit;
  }
}
