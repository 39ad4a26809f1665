import type { Desk } from "./desk.js";
import type { Language } from "./language.js";
import type { Message } from "./message.js";

export class Triage {
  constructor(
    private readonly desks: ReadonlyMap<Language, Desk>,
    private readonly translators: Desk,
  ) {}

  route(_message: Message): void {
    throw new Error("Not implemented yet");
  }
}
