export class TrainId {
  static readonly #known = new Map<string, TrainId>();
  readonly #spelling: string;
  readonly #identity: string;

  private constructor(spelling: string) {
    this.#spelling = spelling;
    this.#identity = `train:${spelling.toLowerCase()}`;
  }

  static parse(text: string | null | undefined): TrainId {
    if (typeof text !== "string") throw new TypeError("A train id is required.");
    if (!/\S/.test(text)) throw new RangeError("A train id cannot be blank.");
    const id = TrainId.#known.get(text) ?? new TrainId(text.trim());
    TrainId.#known.set(text, id);
    return id;
  }

  equals(other: unknown): boolean {
    return typeof other === "object" && other !== null && #identity in other && other.#identity === this.#identity;
  }

  key(): string {
    return this.#identity;
  }

  toString(): string {
    return this.#spelling;
  }

  toJSON(): string {
    return this.#spelling;
  }
}
