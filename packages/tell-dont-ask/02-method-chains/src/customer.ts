import type { Author } from "./author.js";
import type { Language } from "./language.js";

export class Customer implements Author {
  constructor(private readonly locale: string) {}

  writesIn(_language: Language): boolean {
    throw new Error("Not implemented yet");
  }
}
