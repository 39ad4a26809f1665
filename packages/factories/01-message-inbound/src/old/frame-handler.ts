import type { Frame } from "../frame.js";
import { InvalidMessage } from "../given/invalid-message.js";
import { InsertMessage } from "../insert-message.js";
import type { Message } from "../message.js";
import type { PriceList } from "../price-list.js";
import type { Replies } from "../replies.js";
import { UpdateMessage } from "../update-message.js";

export class FrameHandler {
  constructor(
    private readonly prices: PriceList,
    private readonly replies: Replies,
  ) {}

  handle(frame: Frame): void {
    let message: Message;
    if (frame.type === "insert") {
      message = new InsertMessage(frame.code, frame.name, frame.price);
    } else if (frame.type === "update") {
      message = new UpdateMessage(frame.code, frame.price);
    } else {
      this.replies.reject(frame.id, "unknown type");
      return;
    }

    try {
      message.validate();
    } catch (error) {
      if (!(error instanceof InvalidMessage)) {
        throw error;
      }
      this.replies.reject(frame.id, error.reason);
      return;
    }
    message.applyTo(this.prices);
    this.replies.acknowledge(frame.id);
  }
}
