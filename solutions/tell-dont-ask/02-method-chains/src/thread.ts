import type { Language } from "./language.js";
import type { Message } from "./message.js";

export class Thread implements Message {
  constructor(private readonly messages: readonly Message[]) {}

  wasWrittenIn(language: Language): boolean {
    return this.messages.some((message) => message.wasWrittenIn(language));
  }
}
