export class Colour {
  private constructor(private readonly text: string) {}

  static of(text: string): Colour {
    return new Colour(text);
  }

  equals(other: Colour): boolean {
    return this.text === other.text;
  }

  toString(): string {
    return this.text;
  }
}
