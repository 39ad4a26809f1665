import type { Encoding } from "./encoding.js";
import type { Letter } from "./given/mail.js";

export class SmtpMessage {
  constructor(_letter: Letter, _encoding: Encoding) {}

  render(): string {
    throw new Error("Not implemented yet");
  }
}
