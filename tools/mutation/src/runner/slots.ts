type Waiter = (slot: number) => void;

/** Lets a number of runs go on at once, and queues the rest. */
export class Slots {
  readonly #free: number[];
  readonly #waiting: Waiter[] = [];
  readonly #givingWay: Waiter[] = [];

  constructor(count: number) {
    this.#free = Array.from({ length: count }, (_, index) => index + 1);
  }

  /** No run may be under way. */
  keepOne(): void {
    this.#free.splice(1);
  }

  async use<T>(work: (slot: number) => Promise<T>, givesWay = false): Promise<T> {
    const queue = givesWay ? this.#givingWay : this.#waiting;
    const slot = this.#free.shift() ?? (await new Promise<number>((resolve) => queue.push(resolve)));
    try {
      return await work(slot);
    } finally {
      const next = this.#waiting.shift() ?? this.#givingWay.shift();
      if (next) next(slot);
      // The slot that has just worked is the warmest.
      else this.#free.unshift(slot);
    }
  }
}
