import type { DestinationFactory } from "./destination.js";

export class BufferedSender {
  private readonly waiting: Uint8Array[] = [];

  constructor(private readonly destinations: DestinationFactory) {}

  add(packet: Uint8Array): void {
    this.waiting.push(packet);
  }

  drain(): void {
    if (this.waiting.length === 0) {
      return;
    }
    const destination = this.destinations.create();
    try {
      for (const packet of [...this.waiting]) {
        destination.send(packet);
        this.waiting.shift();
      }
    } finally {
      destination.close();
    }
  }
}
