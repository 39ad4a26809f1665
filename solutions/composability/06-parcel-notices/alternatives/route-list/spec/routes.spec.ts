import { expect, it } from "vitest";
import { bySms } from "../src/by-sms.js";
import { MemorySmsGateway } from "../src/given/vendor/sms-gateway.js";
import { routed, routesFor } from "../src/routes.js";
import { aSender, delivery } from "./fakes.js";

const noon = { now: () => new Date("2030-03-01T12:00Z") };

it.each([
  ["standard", 7, ["mail"]],
  ["standard", 8, ["sms"]],
  ["standard", 20, ["sms"]],
  ["standard", 21, ["mail"]],
  ["express", 3, ["sms", "mail"]],
] as const)("should route %s at hour %i to %j", (service, hour, routes) => {
  expect(routesFor(service, hour)).toEqual(routes);
});

it("should text the customer's phone at noon", async () => {
  const gateway = new MemorySmsGateway();

  await routed({ sms: bySms(gateway), mail: aSender().send }, noon)(delivery, "hello");

  expect(gateway.sent).toEqual([{ msisdn: delivery.customer.phone, payload: "hello" }]);
});

it("should go on after a busy gateway, and then fail", async () => {
  const mail = aSender();
  const send = routed({ sms: bySms(new MemorySmsGateway(1)), mail: mail.send }, noon);

  await expect(send({ ...delivery, service: "express" }, "hello")).rejects.toThrow();

  expect(mail.texts).toEqual(["hello"]);
});
