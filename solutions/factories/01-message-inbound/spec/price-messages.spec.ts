import { Any, expectConversation, mock } from "@redbar/testkit";
import { describe, expect, it } from "vitest";
import { InvalidMessage, type Message, type PriceList, PriceMessages } from "../src/index.js";
import { aFrame } from "./frames.js";

function verdictOn(message: Message): unknown {
  try {
    message.validate();
    return "valid";
  } catch (error) {
    return error instanceof InvalidMessage ? error.reason : error;
  }
}

describe("PriceMessages", () => {
  it("should create a message that inserts the product (rule 4)", () => {
    // GIVEN
    const prices = mock<PriceList>("prices");
    const frame = aFrame({ type: "insert" });

    // WHEN
    new PriceMessages().createFrom(frame).applyTo(prices);

    // THEN
    expectConversation(prices).toBe(() => {
      prices.insert(frame.code, frame.name, frame.price);
    });
  });

  it("should create a message that reprices the product (rule 5)", () => {
    // GIVEN
    const prices = mock<PriceList>("prices");
    const frame = aFrame({ type: "update" });

    // WHEN
    new PriceMessages().createFrom(frame).applyTo(prices);

    // THEN
    expectConversation(prices).toBe(() => {
      prices.reprice(frame.code, frame.price);
    });
  });

  it.each([
    { fields: { type: "insert", price: 1 }, verdict: "valid" },
    { fields: { type: "insert", price: 0 }, verdict: "bad price" },
    { fields: { type: "insert", code: "" }, verdict: "no code" },
    { fields: { type: "insert", name: "" }, verdict: "no name" },
    { fields: { type: "update", price: 1, name: "" }, verdict: "valid" },
    { fields: { type: "update", price: -1 }, verdict: "bad price" },
    { fields: { type: "update", code: "" }, verdict: "no code" },
  ])("should create a message that is $verdict from $fields (rule 6)", ({ fields, verdict }) => {
    // GIVEN
    const frame = aFrame(fields);

    // WHEN
    const message = new PriceMessages().createFrom(frame);

    // THEN
    expect(verdictOn(message)).toBe(verdict);
  });

  it("should create an invalid message from a frame of any other type (rule 7)", () => {
    // GIVEN
    const frame = aFrame({ type: Any.string() });

    // WHEN
    const message = new PriceMessages().createFrom(frame);

    // THEN
    expect(verdictOn(message)).toBe("unknown type");
  });

  it("should create a message that removes the product (rule 8)", () => {
    // GIVEN
    const prices = mock<PriceList>("prices");
    const frame = aFrame({ type: "delete" });

    // WHEN
    new PriceMessages().createFrom(frame).applyTo(prices);

    // THEN
    expectConversation(prices).toBe(() => {
      prices.remove(frame.code);
    });
  });

  it.each([
    { fields: { type: "delete", name: "", price: 0 }, verdict: "valid" },
    { fields: { type: "delete", code: "" }, verdict: "no code" },
  ])("should create a removal that is $verdict from $fields (rule 8)", ({ fields, verdict }) => {
    // GIVEN
    const frame = aFrame(fields);

    // WHEN
    const message = new PriceMessages().createFrom(frame);

    // THEN
    expect(verdictOn(message)).toBe(verdict);
  });
});
