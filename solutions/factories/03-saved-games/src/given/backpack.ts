export class Backpack {
  /** Takes the array over: it is where new items go. */
  constructor(private readonly items: string[]) {}

  stow(item: string): void {
    this.items.push(item);
  }

  contents(): readonly string[] {
    return [...this.items];
  }
}
