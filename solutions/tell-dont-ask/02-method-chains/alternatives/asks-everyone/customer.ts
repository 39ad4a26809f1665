import type { Author } from "./author.js";
import type { Language } from "./language.js";

export class Customer implements Author {
  readonly #tag: string;

  constructor(locale: string) {
    this.#tag = `${locale}-`.toLowerCase();
  }

  writesIn(language: Language): boolean {
    return this.#tag.slice(0, this.#tag.indexOf("-")) === language.toLowerCase();
  }
}
