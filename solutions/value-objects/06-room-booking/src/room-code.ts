export class RoomCode {
  private constructor(private readonly code: string) {}

  static of(text: string): RoomCode {
    const code = text.replaceAll(" ", "");
    if (!/^[A-Z\d]+$/i.test(code)) throw new RangeError(`"${text}" is not a room code such as A101`);
    return new RoomCode(code.toUpperCase());
  }

  equals(other: RoomCode): boolean {
    return this.code === other.code;
  }

  toString(): string {
    return this.code;
  }
}
