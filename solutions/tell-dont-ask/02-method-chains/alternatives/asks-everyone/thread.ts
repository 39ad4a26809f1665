import type { Language } from "./language.js";
import type { Message } from "./message.js";

export class Thread implements Message {
  readonly #newestFirst: readonly Message[];

  constructor(messages: readonly Message[]) {
    this.#newestFirst = messages.toReversed();
  }

  wasWrittenIn(language: Language): boolean {
    return this.#newestFirst.map((message) => message.wasWrittenIn(language)).includes(true);
  }
}
