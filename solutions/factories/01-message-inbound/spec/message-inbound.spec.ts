import { Any, expectConversation, mock, throwing, thrownBy } from "@redbar/testkit";
import { describe, expect, it } from "vitest";
import {
  type Frame,
  InvalidMessage,
  type Message,
  type MessageFactory,
  MessageInbound,
  type PriceList,
  type Replies,
} from "../src/index.js";
import { aFrame } from "./frames.js";

function aFactoryThatTurns(frame: Frame, into: Message): MessageFactory {
  const factory = mock<MessageFactory>("factory");
  factory.createFrom.calledWith(frame).mockReturnValue(into);
  return factory;
}

describe("MessageInbound", () => {
  it.each(["insert", "update", "delete", "a type of next year"])(
    "should validate, apply and acknowledge whatever its factory makes of %s (rule 1)",
    (type) => {
      // GIVEN
      const [message, replies] = [mock<Message>("message"), mock<Replies>("replies")];
      const prices = Any.role<PriceList>();
      const frame = aFrame({ type });

      // WHEN
      new MessageInbound(aFactoryThatTurns(frame, message), prices, replies).handle(frame);

      // THEN
      expectConversation(message, replies).toBe(() => {
        message.validate();
        message.applyTo(prices);
        replies.acknowledge(frame.id);
      });
    },
  );

  it("should reject an invalid message instead of applying it (rule 2)", () => {
    // GIVEN
    const [message, replies] = [mock<Message>("message"), mock<Replies>("replies")];
    const [frame, reason] = [aFrame(), Any.string()];
    message.validate.mockImplementation(throwing(new InvalidMessage(reason)));

    // WHEN
    new MessageInbound(aFactoryThatTurns(frame, message), Any.role<PriceList>(), replies).handle(frame);

    // THEN
    expectConversation(message, replies).toBe(() => {
      message.validate();
      replies.reject(frame.id, reason);
    });
  });

  it.each(["validate", "applyTo"] as const)("should rethrow, with no reply, when %s breaks down (rule 3)", (step) => {
    // GIVEN
    const [message, replies] = [mock<Message>("message"), mock<Replies>("replies")];
    const [frame, failure] = [aFrame(), Any.error()];
    message[step].mockImplementation(throwing(failure));
    const inbound = new MessageInbound(aFactoryThatTurns(frame, message), Any.role<PriceList>(), replies);

    // WHEN
    const thrown = thrownBy(() => inbound.handle(frame));

    // THEN
    expect(thrown).toBe(failure);
    expectConversation(replies).toBeSilent();
  });
});
