import { expect, it } from "vitest";
import * as edge from "../src/index.js";
import { at, express, mailToAnn, standard, textToAnn } from "./delivery.js";
import { openService } from "./service.js";

it.each([
  ["07:59:59", mailToAnn],
  ["08:00:00", textToAnn],
  ["20:59:59", textToAnn],
  ["21:00:00", mailToAnn],
])("should at %s send %j (rule 6)", async (time, message) => {
  const { notifier, clock, sent } = openService(edge);
  clock.time = at(time);

  await notifier.delivered(standard);

  expect(sent()).toEqual([message]);
});

it.each(["03:00", "12:00"])("should send both for express at %s (rule 7)", async (time) => {
  const { notifier, clock, sent } = openService(edge);
  clock.time = at(time);

  await notifier.delivered(express);

  expect(sent()).toEqual([mailToAnn, textToAnn]);
});

it.each([
  ["mail", textToAnn],
  ["sms", mailToAnn],
] as const)("should send the other message and then reject when the %s fails (rule 8)", async (failing, other) => {
  const service = openService(edge);
  service[failing].failures = 1;

  await expect(service.notifier.delivered(express)).rejects.toThrow();

  expect(service.sent()).toEqual([other]);
});
