import type { Frame } from "./frame.js";
import type { MessageFactory } from "./message.js";
import type { PriceList } from "./price-list.js";
import type { Replies } from "./replies.js";

export class MessageInbound {
  constructor(
    private readonly messages: MessageFactory,
    private readonly prices: PriceList,
    private readonly replies: Replies,
  ) {}

  handle(_frame: Frame): void {
    throw new Error("Not implemented yet");
  }
}
