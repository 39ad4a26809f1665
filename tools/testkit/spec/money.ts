/** Has no state that Vitest can see. */
export class Money {
  #cents;

  constructor(cents) {
    this.#cents = cents;
  }

  equals(other) {
    return other instanceof Money && this.#cents === other.#cents;
  }

  key() {
    return this.#cents;
  }
}
