import { mock } from "@redbar/testkit";
import { describe, expect, it } from "vitest";
import { App } from "../src/app.js";
import { MemoryTexts } from "../src/given/vendor/texts.js";
import type { Lockers } from "../src/locker-bank.js";

describe("App", () => {
  it.each([
    { answer: "A1", body: "Your locker is A1." },
    { answer: undefined, body: "No locker is free." },
  ])("should try once and text $body", ({ answer, body }) => {
    const [lockers, texts] = [mock<Lockers>("lockers"), new MemoryTexts()];
    lockers.take.mockReturnValue(answer);

    new App(lockers, texts).book("+15550100", 40);

    expect(lockers.take).toHaveBeenCalledExactlyOnceWith(40);
    expect(texts.sent).toEqual([{ to: "+15550100", body }]);
  });
});
