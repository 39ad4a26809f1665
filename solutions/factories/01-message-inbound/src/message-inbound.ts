import type { Frame } from "./frame.js";
import { InvalidMessage } from "./given/invalid-message.js";
import type { MessageFactory } from "./message.js";
import type { PriceList } from "./price-list.js";
import type { Replies } from "./replies.js";

export class MessageInbound {
  constructor(
    private readonly messages: MessageFactory,
    private readonly prices: PriceList,
    private readonly replies: Replies,
  ) {}

  handle(frame: Frame): void {
    const message = this.messages.createFrom(frame);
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
