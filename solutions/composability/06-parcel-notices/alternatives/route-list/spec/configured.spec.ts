import { expect, it } from "vitest";
import { configured } from "../src/configured.js";
import { aSender, delivery } from "./fakes.js";

const now = new Date("2030-03-01T12:00Z");
const clock = { now: () => now };

it("should send on the last try, when the muting has just ended", async () => {
  const { send, texts } = aSender(2);

  await configured(send, { tries: 3, mutedUntil: now }, clock)(delivery, "hello");

  expect(texts).toEqual(["hello"]);
});

it("should fail when every try fails", async () => {
  const send = configured(aSender(3).send, { tries: 3, mutedUntil: now }, clock);

  await expect(send(delivery, "hello")).rejects.toThrow("busy");
});

it("should send nothing while muted", async () => {
  const { send, texts } = aSender();

  await configured(send, { tries: 1, mutedUntil: new Date("2031-01-01") }, clock)(delivery, "hello");

  expect(texts).toEqual([]);
});
