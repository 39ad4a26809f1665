import type { Encodings } from "./encoding.js";
import type { Letter, Transport } from "./given/mail.js";

export class Mailer {
  constructor(_encodings: Encodings, _transport: Transport) {}

  send(_letter: Letter): void {
    throw new Error("Not implemented yet");
  }
}
