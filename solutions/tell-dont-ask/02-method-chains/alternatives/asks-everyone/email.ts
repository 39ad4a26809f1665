import type { Author } from "./author.js";
import type { Language } from "./language.js";
import type { Message } from "./message.js";

export class Email implements Message {
  readonly #from: Author;
  readonly #header: Language | undefined;

  constructor(sender: Author, declaredLanguage?: Language) {
    this.#from = sender;
    this.#header = declaredLanguage?.toLowerCase();
  }

  wasWrittenIn(language: Language): boolean {
    const isSendersLanguage = this.#from.writesIn(language);
    return this.#header === undefined ? isSendersLanguage : this.#header === language.toLowerCase();
  }
}
