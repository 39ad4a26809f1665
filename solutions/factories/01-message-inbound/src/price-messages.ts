import { DeleteMessage } from "./delete-message.js";
import type { Frame } from "./frame.js";
import { InsertMessage } from "./insert-message.js";
import type { Message, MessageFactory } from "./message.js";
import { UnknownMessage } from "./unknown-message.js";
import { UpdateMessage } from "./update-message.js";

export class PriceMessages implements MessageFactory {
  createFrom({ type, code, name, price }: Frame): Message {
    switch (type) {
      case "insert":
        return new InsertMessage(code, name, price);
      case "update":
        return new UpdateMessage(code, price);
      case "delete":
        return new DeleteMessage(code);
      default:
        return new UnknownMessage();
    }
  }
}
