import type { Author } from "./author.js";
import type { Language } from "./language.js";

export class Customer implements Author {
  constructor(private readonly locale: string) {}

  writesIn(language: Language): boolean {
    const [ownLanguage] = this.locale.split("-");
    return ownLanguage === language;
  }
}
