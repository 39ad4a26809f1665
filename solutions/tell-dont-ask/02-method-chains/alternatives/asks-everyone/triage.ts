import type { Desk } from "./desk.js";
import type { Language } from "./language.js";
import type { Message } from "./message.js";

export class Triage {
  readonly #routes: [Language, Desk][];
  readonly #fallback: Desk;

  constructor(desks: ReadonlyMap<Language, Desk>, translators: Desk) {
    this.#routes = [...desks];
    this.#fallback = translators;
  }

  route(message: Message): void {
    let chosen = this.#fallback;
    for (const [language, desk] of this.#routes.toReversed()) {
      chosen = message.wasWrittenIn(language) ? desk : chosen;
    }
    chosen.take(message);
  }
}
