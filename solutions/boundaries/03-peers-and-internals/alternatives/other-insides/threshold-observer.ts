export interface Observer {
  notify(event: string): void;
}

export class ThresholdObserver implements Observer {
  #stillToIgnore: number;
  readonly #listener: Observer;

  constructor(threshold: number, next: Observer) {
    this.#stillToIgnore = threshold;
    this.#listener = next;
  }

  notify(event: string): void {
    if (this.#stillToIgnore > 0) this.#stillToIgnore--;
    else this.#listener.notify(event);
  }
}
