import type { Frame } from "./frame.js";
import { InvalidMessage } from "./given/invalid-message.js";
import type { MessageFactory } from "./message.js";
import type { PriceList } from "./price-list.js";
import type { Replies } from "./replies.js";

export class MessageInbound {
  readonly #factory: MessageFactory;
  readonly #list: PriceList;
  readonly #sender: Replies;

  constructor(messages: MessageFactory, prices: PriceList, replies: Replies) {
    this.#factory = messages;
    this.#list = prices;
    this.#sender = replies;
  }

  handle(frame: Frame): void {
    const message = this.#factory.createFrom(frame);
    try {
      message.validate();
      message.applyTo(this.#list);
    } catch (error) {
      if (error instanceof InvalidMessage) return this.#sender.reject(frame.id, error.reason);
      throw error;
    }
    this.#sender.acknowledge(frame.id);
  }
}
