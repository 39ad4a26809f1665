import { Counter } from "./counter.js";

export interface Observer {
  notify(event: string): void;
}

/** Keeps a few hiccups from waking anyone up. */
export class ThresholdObserver implements Observer {
  private readonly counter = new Counter();

  constructor(
    private readonly threshold: number,
    private readonly next: Observer,
  ) {}

  notify(event: string): void {
    this.counter.increment();
    if (this.counter.exceeds(this.threshold)) this.next.notify(event);
  }
}
