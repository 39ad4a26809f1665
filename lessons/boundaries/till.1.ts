export class Till {
  private sum = 0;

  scan(fullPrice: number): void {
    this.sum += fullPrice;
  }

  total(): number {
    return this.sum;
  }
}
