import { Any, expectConversation, mock, throwing, thrownBy } from "@redbar/testkit";
import { describe, expect, it } from "vitest";
import { BufferedSender, type Destination, type DestinationFactory } from "../src/index.js";
import { aFactoryOf } from "./factories.js";

function aSenderHolding(packets: Uint8Array[], factory: DestinationFactory): BufferedSender {
  const sender = new BufferedSender(factory);
  packets.forEach((packet) => sender.add(packet));
  return sender;
}

describe("BufferedSender", () => {
  it("should create no destination until it is drained (rule 1)", () => {
    // GIVEN
    const factory = mock<DestinationFactory>("factory");

    // WHEN
    new BufferedSender(factory).add(Any.bytes());

    // THEN
    expectConversation(factory).toBeSilent();
  });

  it("should send each packet to one destination, oldest first, and then close it (rule 2)", () => {
    // GIVEN
    const destination = mock<Destination>("destination");
    const [first, second] = [Any.bytes(), Any.bytes()];
    const sender = aSenderHolding([first, second, second], aFactoryOf(destination));

    // WHEN
    sender.drain();

    // THEN
    expectConversation(destination).toBe(() => {
      destination.send(first);
      destination.send(second);
      destination.send(second);
      destination.close();
    });
  });

  it("should send only the new packets at the next drain, to a new destination (rule 3)", () => {
    // GIVEN
    const next = mock<Destination>("next");
    const sender = aSenderHolding(Any.arrayOf(Any.bytes), aFactoryOf(Any.role<Destination>(), next));
    const packet = Any.bytes();
    sender.drain();
    sender.add(packet);

    // WHEN
    sender.drain();

    // THEN
    expectConversation(next).toBe(() => {
      next.send(packet);
      next.close();
    });
  });

  it("should create no destination when nothing is waiting (rule 4)", () => {
    // GIVEN
    const factory = mock<DestinationFactory>("factory");

    // WHEN
    new BufferedSender(factory).drain();

    // THEN
    expectConversation(factory).toBeSilent();
  });

  it("should stop, close the destination and rethrow when sending fails (rule 5)", () => {
    // GIVEN
    const destination = mock<Destination>("destination");
    const [packet, failure] = [Any.bytes(), Any.error()];
    destination.send.mockImplementation(throwing(failure));
    const sender = aSenderHolding([packet, Any.bytes()], aFactoryOf(destination));

    // WHEN
    const thrown = thrownBy(() => sender.drain());

    // THEN
    expect(thrown).toBe(failure);
    expectConversation(destination).toBe(() => {
      destination.send(packet);
      destination.close();
    });
  });

  it("should go on from the packet that failed at the next drain (rule 5)", () => {
    // GIVEN
    const [failing, next] = [mock<Destination>("failing"), mock<Destination>("next")];
    const [sent, refused, untried] = [Any.bytes(), Any.bytes(), Any.bytes()];
    failing.send.calledWith(refused).mockImplementation(throwing(Any.error()));
    const sender = aSenderHolding([sent, refused, untried], aFactoryOf(failing, next));
    thrownBy(() => sender.drain());

    // WHEN
    sender.drain();

    // THEN
    expectConversation(next).toBe(() => {
      next.send(refused);
      next.send(untried);
      next.close();
    });
  });

  it("should rethrow and keep its packets when there is no destination (rule 6)", () => {
    // GIVEN
    const next = mock<Destination>("next");
    const [packet, failure] = [Any.bytes(), Any.error()];
    const sender = aSenderHolding([packet], aFactoryOf(failure, next));

    // WHEN
    const thrown = thrownBy(() => sender.drain());
    sender.drain();

    // THEN
    expect(thrown).toBe(failure);
    expectConversation(next).toBe(() => {
      next.send(packet);
      next.close();
    });
  });
});
