import type { DestinationFactory } from "./destination.js";

export class BufferedSender {
  readonly #source: DestinationFactory;
  #queue: Uint8Array[] = [];

  constructor(destinations: DestinationFactory) {
    this.#source = destinations;
  }

  add(packet: Uint8Array): void {
    this.#queue.push(packet.slice());
  }

  drain(): void {
    if (this.#queue.length === 0) return;
    const target = this.#source.create();
    let sent = 0;
    try {
      for (; sent < this.#queue.length; sent++) target.send(this.#queue[sent]);
    } finally {
      this.#queue = this.#queue.slice(sent);
      try {
        target.close();
      } catch {
        // The packets have left, and this destination is never used again.
      }
    }
  }
}
