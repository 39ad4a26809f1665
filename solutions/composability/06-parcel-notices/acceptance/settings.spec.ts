import { describe, expect, it } from "vitest";
import * as edge from "../src/index.js";
import { at, express, mailToAnn, textToAnn } from "./delivery.js";
import { openService } from "./service.js";

describe.each([
  ["mail", textToAnn],
  ["sms", mailToAnn],
] as const)("The %s channel", (channel, other) => {
  it.each([1, 2])("should send once after %i failures, with three tries (rule 9)", async (failures) => {
    const service = openService(edge, { [channel]: { tries: 3 } });
    service[channel].failures = failures;

    await service.notifier.delivered(express);

    expect(service.sent()).toEqual([mailToAnn, textToAnn]);
  });

  it("should fail after its last try (rule 9)", async () => {
    const service = openService(edge, { [channel]: { tries: 3 } });
    service[channel].failures = 3;

    await expect(service.notifier.delivered(express)).rejects.toThrow();

    expect([service.sent(), service[channel].failures]).toEqual([[other], 0]);
  });

  it.each([
    ["09:59:59", [other]],
    ["10:00:00", [mailToAnn, textToAnn]],
  ])("should be muted until 10:00, seen at %s (rule 10)", async (time, messages) => {
    const { notifier, clock, sent } = openService(edge, { [channel]: { mutedUntil: at("10:00") } });
    clock.time = at(time);

    await notifier.delivered(express);

    expect(sent()).toEqual(messages);
  });
});
