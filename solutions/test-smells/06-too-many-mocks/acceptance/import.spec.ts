import { expect, it } from "vitest";
import * as edge from "../src/index.js";
import { aNight, failAt, offer } from "./night.js";

const [a, b, c, d, e] = [offer("a"), offer("b"), offer("c"), offer("d"), offer("e")];
const failure = new Error("It broke");

it("should read the page size at each run (rule 1)", async () => {
  const night = aNight(edge, [a, b], "1");
  const job = night.createJob();

  await job.run();
  expect(night.sizes()).toEqual([1]);
  night.settings["import.pageSize"] = "200";
  await job.run();
  expect(night.sizes()).toEqual([200]);
});

it.each([undefined, "0", "201", "2.5", "many"])("should use pages of 50 for the setting %j (rule 2)", async (size) => {
  const night = aNight(edge, [a], size);

  await night.createJob().run();

  expect(night.sizes()).toEqual([50]);
});

it.each([0, 4, 5])("should save all of %i offers in order, in pages of 2 (rules 3, 6)", async (count) => {
  const offers = [a, b, c, d, e].slice(0, count);
  const { shop, createJob } = aNight(edge, offers, "2");

  await createJob().run();

  expect(shop).toMatchObject({ saved: offers, rejected: [], errors: [] });
});

it("should reject offers that cost nothing or less, whatever their category (rule 4)", async () => {
  const offers = [offer("a", 0), offer("b", -1, "junk")];
  const { shop, createJob } = aNight(edge, offers);

  await createJob().run();

  expect(shop).toMatchObject({ saved: [], rejected: offers.map((offer) => ({ offer, reason: "price" })) });
});

it("should reject an offer whose category does not exist (rule 5)", async () => {
  const junk = offer("a", 1, "junk");
  const { shop, createJob } = aNight(edge, [junk]);

  await createJob().run();

  expect(shop).toMatchObject({ saved: [], rejected: [{ offer: junk, reason: "category" }] });
});

it("should tell the journal the totals of each run (rule 7)", async () => {
  const { shop, createJob } = aNight(edge, [a, offer("x", 0), b, offer("y", 1, "junk"), c], "2");
  const job = createJob();

  await job.run();
  await job.run();

  expect(shop.totals).toEqual([
    { saved: 3, rejected: 2 },
    { saved: 3, rejected: 2 },
  ]);
});

it("should stop and raise an alert when the feed fails (rule 8)", async () => {
  const { shop, createJob, failAtPage } = aNight(edge, [a, b, c], "1");
  failAtPage(2, failure);

  await createJob().run();

  expect(shop).toMatchObject({ saved: [a], totals: [], errors: [failure] });
});

it("should stop and raise an alert when saving fails (rule 8)", async () => {
  const { shop, createJob } = aNight(edge, [a, b, c]);
  failAt(shop.services.products, "save", 2, failure);

  await createJob().run();

  expect(shop).toMatchObject({ saved: [a], totals: [], errors: [failure] });
});
