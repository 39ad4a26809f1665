import { expect, it } from "vitest";
import * as edge from "../src/index.js";
import { ann, mailToAnn, standard } from "./delivery.js";
import { openService } from "./service.js";

it("should send one mail to the customer (rule 1)", async () => {
  const { notifier, mail } = openService(edge);

  await notifier.delivered(standard);

  expect(mail.sent.map(({ to }) => to)).toEqual([[ann.email]]);
});

it("should say that the parcel was delivered (rule 2)", async () => {
  const { notifier, sent } = openService(edge);

  await notifier.delivered(standard);

  expect(sent()).toEqual([mailToAnn]);
});

it("should name the neighbour (rule 3)", async () => {
  const { notifier, sent } = openService(edge);

  await notifier.delivered({ ...standard, neighbour: "Mr Lee" });

  expect(sent()).toEqual([[ann.email, "Parcel P17 is with Mr Lee."]]);
});

it("should keep quiet about a surprise (rule 4)", async () => {
  const { notifier, sent } = openService(edge);

  await notifier.delivered({ ...standard, surprise: true });

  expect(sent()).toEqual([]);
});

it("should reject when the mail fails (rule 5)", async () => {
  const { notifier, mail } = openService(edge);
  mail.failures = 1;

  await expect(notifier.delivered(standard)).rejects.toThrow();
});
