import { setImmediate as nextTurn } from "node:timers/promises";
import { Any, expectConversation, mock, SettableClock } from "@redbar/testkit";
import { describe, expect, it } from "vitest";
import { AllOf } from "../src/all-of.js";
import { ByHour } from "../src/by-hour.js";
import { ByService } from "../src/by-service.js";
import type { Channel, Notice } from "../src/channel.js";
import { anyNotice } from "./builders.js";

describe("ByHour", () => {
  it.each([
    ["07:59", "night"],
    ["08:00", "day"],
    ["20:59", "day"],
    ["21:00", "night"],
  ] as const)("should at %s use the channel for the %s", async (time, expected) => {
    // GIVEN
    const channels = { day: mock<Channel>("day"), night: mock<Channel>("night") };
    const notice = anyNotice();

    // WHEN
    await new ByHour(new SettableClock(new Date(`2030-03-01T${time}Z`)), channels).send(notice);

    // THEN
    expectConversation(channels.day, channels.night).toBe(() => channels[expected].send(notice));
  });
});

describe("ByService", () => {
  it.each(["standard", "express"] as const)("should use the %s channel for that service", async (service) => {
    // GIVEN
    const channels = { standard: mock<Channel>("standard"), express: mock<Channel>("express") };
    const notice = anyNotice({ service });

    // WHEN
    await new ByService(channels).send(notice);

    // THEN
    expectConversation(channels.standard, channels.express).toBe(() => channels[service].send(notice));
  });
});

describe("AllOf", () => {
  it("should let a slow channel finish before it reports the failure of another", async () => {
    // GIVEN
    const [notice, failure] = [anyNotice(), Any.error()];
    const sent: Notice[] = [];
    const failing: Channel = { send: () => Promise.reject(failure) };
    const slow: Channel = { send: async (each) => void sent.push(await nextTurn(each)) };

    // WHEN
    const sending = new AllOf([failing, slow]).send(notice);

    // THEN
    await expect(sending).rejects.toBe(failure);
    expect(sent).toEqual([notice]);
  });
});
