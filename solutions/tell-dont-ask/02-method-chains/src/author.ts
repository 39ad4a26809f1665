import type { Language } from "./language.js";

export interface Author {
  writesIn(language: Language): boolean;
}
