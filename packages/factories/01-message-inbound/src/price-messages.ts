import type { Frame } from "./frame.js";
import type { Message, MessageFactory } from "./message.js";

export class PriceMessages implements MessageFactory {
  createFrom(_frame: Frame): Message {
    throw new Error("Not implemented yet");
  }
}
