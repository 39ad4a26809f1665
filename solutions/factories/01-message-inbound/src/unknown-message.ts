import { InvalidMessage } from "./given/invalid-message.js";
import type { Message } from "./message.js";

export class UnknownMessage implements Message {
  validate(): void {
    throw new InvalidMessage("unknown type");
  }

  applyTo(): void {
    // It is never valid, so there is nothing to apply.
  }
}
