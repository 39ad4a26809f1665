import type { Language } from "./language.js";

export interface Message {
  wasWrittenIn(language: Language): boolean;
}
