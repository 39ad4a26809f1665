export interface Entry {
  readonly kind: string;
  /** What it means depends on the kind. */
  readonly time: Date;
  /** Electricity that the car took. The car park has no chargers yet. */
  readonly kwh: number;
}

export interface Register {
  lookUp(code: string): Entry | undefined;
  remove(code: string): void;
  /** Sets `kwh` to 0. Does nothing for a code that is not there. */
  resetMeter(code: string): void;
}

/** A register for tests. */
export class MemoryRegister implements Register {
  readonly #entries: Map<string, Entry>;

  constructor(entries: Record<string, Entry> = {}) {
    this.#entries = new Map(Object.entries(entries));
  }

  lookUp(code: string): Entry | undefined {
    return this.#entries.get(code);
  }

  remove(code: string): void {
    this.#entries.delete(code);
  }

  resetMeter(code: string): void {
    const entry = this.#entries.get(code);
    if (entry) this.#entries.set(code, { ...entry, kwh: 0 });
  }
}
