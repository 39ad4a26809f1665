import type { Message } from "./message.js";

export class MessageSequence implements Message {
  constructor(private readonly steps: readonly Message[]) {}

  handle(): void {
    for (const step of this.steps) {
      step.handle();
    }
  }
}
