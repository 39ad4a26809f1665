export class Colour {
  private constructor(private rgb: number) {}

  static of(text: string): Colour {
    if (!/^#[0-9a-f]{6}$/i.test(text))
      throw new RangeError(`"${text}" is not a colour such as #ff8000`);
    return new Colour(parseInt(text.slice(1), 16));
  }

  inverted(): Colour {
    this.rgb = 0xffffff - this.rgb;
    return this;
  }

  equals(other: Colour): boolean {
    return this.rgb === other.rgb;
  }

  toString(): string {
    return `#${this.rgb.toString(16).padStart(6, "0")}`;
  }
}
