type Waiter = (slot: number) => void;

/** Lets a number of runs go on at once, and queues the rest. */
export class Slots {
  readonly #free: number[] = [];
  readonly #waiting: Waiter[] = [];
  readonly #givingWay: Waiter[] = [];
  #count = 0;
  #isOneAtATime = false;

  constructor(count: number) {
    this.growTo(count);
  }

  /** No run may be under way. False if it has been told to keep one. */
  growTo(count: number): boolean {
    while (!this.#isOneAtATime && this.#count < count) this.#free.push(++this.#count);
    return !this.#isOneAtATime;
  }

  /** No run may be under way. */
  keepOne(): void {
    this.#isOneAtATime = true;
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
