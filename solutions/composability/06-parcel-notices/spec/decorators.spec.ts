import { Any, expectConversation, mock, SettableClock } from "@redbar/testkit";
import { describe, expect, it } from "vitest";
import type { Channel } from "../src/channel.js";
import { MutedUntil } from "../src/muted-until.js";
import { Retrying } from "../src/retrying.js";
import { anyNotice } from "./builders.js";

describe("Retrying", () => {
  it("should stop trying once the notice is sent", async () => {
    // GIVEN
    const [channel, notice] = [mock<Channel>("channel"), anyNotice()];
    channel.send.mockRejectedValueOnce(Any.error());

    // WHEN
    await new Retrying(5, channel).send(notice);

    // THEN
    expectConversation(channel).toBe(() => {
      channel.send(notice);
      channel.send(notice);
    });
  });

  it("should report the failure of the last try", async () => {
    // GIVEN
    const [channel, last] = [mock<Channel>("channel"), Any.error()];
    channel.send.mockRejectedValueOnce(Any.error()).mockRejectedValueOnce(Any.error()).mockRejectedValueOnce(last);

    // WHEN
    const sending = new Retrying(3, channel).send(anyNotice());

    // THEN
    await expect(sending).rejects.toBe(last);
  });
});

describe("MutedUntil", () => {
  it("should drop a notice just before the end", async () => {
    // GIVEN
    const [channel, end] = [mock<Channel>("channel"), Any.date()];
    const clock = new SettableClock(new Date(end.getTime() - 1));

    // WHEN
    await new MutedUntil(end, clock, channel).send(anyNotice());

    // THEN
    expectConversation(channel).toBeSilent();
  });

  it("should pass a notice on from the end onwards", async () => {
    // GIVEN
    const [channel, end, notice] = [mock<Channel>("channel"), Any.date(), anyNotice()];

    // WHEN
    await new MutedUntil(end, new SettableClock(end), channel).send(notice);

    // THEN
    expectConversation(channel).toBe(() => channel.send(notice));
  });
});
