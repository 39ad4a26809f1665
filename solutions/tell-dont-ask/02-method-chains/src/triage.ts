import type { Desk } from "./desk.js";
import type { Language } from "./language.js";
import type { Message } from "./message.js";

export class Triage {
  constructor(
    private readonly desks: ReadonlyMap<Language, Desk>,
    private readonly translators: Desk,
  ) {}

  route(message: Message): void {
    this.deskFor(message).take(message);
  }

  private deskFor(message: Message): Desk {
    for (const [language, desk] of this.desks) {
      if (message.wasWrittenIn(language)) {
        return desk;
      }
    }
    return this.translators;
  }
}
