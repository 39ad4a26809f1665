import { Any, expectConversation, mock, thrownBy, throwing } from "@redbar/testkit";
import { describe, expect, it } from "vitest";
import { type Channel, DataDispatch } from "../src/index.js";

describe("DataDispatch", () => {
  it("should not touch the channel when it is created (rule 1)", () => {
    // GIVEN
    const channel = mock<Channel>("channel");

    // WHEN
    new DataDispatch(channel);

    // THEN
    expectConversation(channel).toBeSilent();
  });

  it("should open, send and close for each dispatch (rule 2)", () => {
    // GIVEN
    const channel = mock<Channel>("channel");
    const dispatch = new DataDispatch(channel);
    const [first, second] = [Any.bytes(), Any.bytes()];

    // WHEN
    dispatch.dispatch(first);
    dispatch.dispatch(second);

    // THEN
    expectConversation(channel).toBe(() => {
      channel.open();
      channel.send(first);
      channel.close();
      channel.open();
      channel.send(second);
      channel.close();
    });
  });

  it("should send the bytes that it was given (rule 3)", () => {
    // GIVEN
    const channel = mock<Channel>("channel");
    const data = Any.bytes();

    // WHEN
    new DataDispatch(channel).dispatch(data.slice());

    // THEN
    expect(channel.send).toHaveBeenCalledWith(data);
  });

  it("should dispatch empty data like any other (rule 4)", () => {
    // GIVEN
    const channel = mock<Channel>("channel");
    const empty = new Uint8Array();

    // WHEN
    new DataDispatch(channel).dispatch(empty);

    // THEN
    expectConversation(channel).toBe(() => {
      channel.open();
      channel.send(empty);
      channel.close();
    });
  });

  it("should close the channel and rethrow when sending fails (rule 5)", () => {
    // GIVEN
    const channel = mock<Channel>("channel");
    const data = Any.bytes();
    const failure = Any.error();
    channel.send.mockImplementation(throwing(failure));

    // WHEN
    const thrown = thrownBy(() => new DataDispatch(channel).dispatch(data));

    // THEN
    expect(thrown).toBe(failure);
    expectConversation(channel).toBe(() => {
      channel.open();
      channel.send(data);
      channel.close();
    });
  });

  it("should leave the channel alone and rethrow when opening fails (rule 6)", () => {
    // GIVEN
    const channel = mock<Channel>("channel");
    const failure = Any.error();
    channel.open.mockImplementation(throwing(failure));

    // WHEN
    const thrown = thrownBy(() => new DataDispatch(channel).dispatch(Any.bytes()));

    // THEN
    expect(thrown).toBe(failure);
    expectConversation(channel).toBe(() => {
      channel.open();
    });
  });
});
