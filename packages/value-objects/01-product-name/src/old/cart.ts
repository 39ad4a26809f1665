export class Cart {
  private lines: { name: string; count: number }[] = [];

  add(name: string): void {
    if (name === "") throw new RangeError("A product name cannot be blank.");
    const line = this.lines.find((each) => each.name.toUpperCase() === name.trim().toUpperCase());
    if (line) line.count += 1;
    else this.lines.push({ name: name.trim(), count: 1 });
  }

  remove(name: string): void {
    this.lines = this.lines.filter((each) => each.name !== name.trim());
  }

  receipt(): string[] {
    return this.lines.map(({ name, count }) => {
      const label = name.length > 12 ? `${name.slice(0, 11)}…` : name.padEnd(12);
      return `${label} x${count}`;
    });
  }
}
