import type { Author } from "./author.js";
import type { Language } from "./language.js";
import type { Message } from "./message.js";

export class Email implements Message {
  constructor(
    private readonly sender: Author,
    private readonly declaredLanguage?: Language,
  ) {}

  wasWrittenIn(language: Language): boolean {
    if (this.declaredLanguage === undefined) {
      return this.sender.writesIn(language);
    }
    return this.declaredLanguage === language;
  }
}
