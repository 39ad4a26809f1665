import { Dice } from "./dice.js";

/** The dice of one test, and its memory of the values that it has handed out. */
export class Source {
  readonly dice: Dice;
  readonly #taken = new Set<unknown>();
  readonly #outer: readonly Source[];

  /** `outer` are the sources whose values the test can also see: its file's and its suites'. */
  constructor(
    readonly seed: string,
    titles: readonly string[],
    outer: readonly Source[],
  ) {
    this.dice = new Dice(JSON.stringify([seed, ...titles]));
    this.#outer = outer;
  }

  isTaken(identity: unknown): boolean {
    return this.#taken.has(identity) || this.#outer.some((source) => source.isTaken(identity));
  }

  take<T>(identity: T): T {
    this.#taken.add(identity);
    return identity;
  }

  /** A value that was not handed out before, unless its kind has run out. */
  fresh<T>(make: (dice: Dice) => T, identityOf: (value: T) => unknown = (value) => value): T {
    let value = make(this.dice);
    for (let tries = 0; tries < 10_000 && this.isTaken(identityOf(value)); tries++) value = make(this.dice);
    this.take(identityOf(value));
    return value;
  }
}
