import type { DestinationFactory } from "./destination.js";

export class BufferedSender {
  constructor(private readonly destinations: DestinationFactory) {}

  add(_packet: Uint8Array): void {
    throw new Error("Not implemented yet");
  }

  drain(): void {
    throw new Error("Not implemented yet");
  }
}
