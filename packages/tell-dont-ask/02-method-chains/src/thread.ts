import type { Language } from "./language.js";
import type { Message } from "./message.js";

export class Thread implements Message {
  constructor(private readonly messages: readonly Message[]) {}

  wasWrittenIn(_language: Language): boolean {
    throw new Error("Not implemented yet");
  }
}
