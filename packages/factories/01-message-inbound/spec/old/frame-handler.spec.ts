import { Any, expectConversation, mock } from "@redbar/testkit";
import { describe, it } from "vitest";
import type { PriceList, Replies } from "../../src/index.js";
import { FrameHandler } from "../../src/old/frame-handler.js";

describe("FrameHandler", () => {
  it("should apply an update and acknowledge it", () => {
    // GIVEN
    const [prices, replies] = [mock<PriceList>("prices"), mock<Replies>("replies")];
    const frame = { id: Any.integer(), type: "update", code: Any.string(), name: "", price: Any.integer() };

    // WHEN
    new FrameHandler(prices, replies).handle(frame);

    // THEN
    expectConversation(prices, replies).toBe(() => {
      prices.reprice(frame.code, frame.price);
      replies.acknowledge(frame.id);
    });
  });

  it("should reject an invalid message, such as an insert with no name", () => {
    // GIVEN
    const [prices, replies] = [mock<PriceList>("prices"), mock<Replies>("replies")];
    const frame = { id: Any.integer(), type: "insert", code: Any.string(), name: "", price: Any.integer() };

    // WHEN
    new FrameHandler(prices, replies).handle(frame);

    // THEN
    expectConversation(prices, replies).toBe(() => {
      replies.reject(frame.id, "no name");
    });
  });
});
