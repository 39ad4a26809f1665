export class TrainId {
  private constructor(private readonly text: string) {}

  static parse(text: string | null | undefined): TrainId {
    if (text === null || text === undefined) throw new TypeError("A train id is required.");
    const trimmed = text.trim();
    if (trimmed === "") throw new RangeError("A train id cannot be blank.");
    return new TrainId(trimmed);
  }

  equals(other: unknown): boolean {
    return other instanceof TrainId && this.key() === other.key();
  }

  key(): string {
    return this.text.toUpperCase();
  }

  toString(): string {
    return this.text;
  }

  toJSON(): string {
    return this.toString();
  }
}
