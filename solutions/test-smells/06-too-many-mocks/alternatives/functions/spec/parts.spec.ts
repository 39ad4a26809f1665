import { throwing } from "@redbar/testkit";
import { expect, it } from "vitest";
import { eachOffer } from "../src/each-offer.js";
import { MemoryShop } from "../src/given/memory-shop.js";
import { MemoryFeed } from "../src/given/vendor/cursor-feed.js";
import { createImportJob } from "../src/index.js";
import { pageSizeFrom } from "../src/page-size.js";
import { reporting } from "../src/reporting.js";
import { shelve } from "../src/shelve.js";

const toy = (sku: string) => ({ sku, cents: 1, category: "toys" });

it.each([
  ["1", 1],
  ["200", 200],
  ["201", 50],
  ["0", 50],
  ["2.5", 50],
])("should read the setting %j as the page size %i", (text, size) => {
  expect(pageSizeFrom(new MemoryShop({ settings: { "import.pageSize": text } }).services.settings)).toBe(size);
});

it("should visit the offers of all pages in order", async () => {
  const offers = ["a", "b", "c", "d", "e"].map(toy);
  const visited: unknown[] = [];

  await eachOffer(new MemoryFeed(offers), 2, (offer) => visited.push(offer));

  expect(visited).toEqual(offers);
});

it("should save a good offer", () => {
  const shop = new MemoryShop({ categories: ["toys"] });

  expect(shelve(toy("a"), shop.services)).toBe("saved");
  expect(shop).toMatchObject({ saved: [toy("a")], rejected: [] });
});

it.each([
  { cents: 0, category: "toys", reason: "price" },
  { cents: 1, category: "junk", reason: "category" },
])("should reject an offer for its $reason", ({ reason, ...details }) => {
  const shop = new MemoryShop({ categories: ["toys"] });
  const offer = { sku: "a", ...details };

  expect(shelve(offer, shop.services)).toBe("rejected");
  expect(shop).toMatchObject({ saved: [], rejected: [{ offer, reason }] });
});

it("should raise an alert, and write no totals, when the work fails", async () => {
  const [shop, failure] = [new MemoryShop(), new Error("It broke")];

  await reporting(shop.services, () => Promise.reject(failure));

  expect(shop).toMatchObject({ errors: [failure], totals: [] });
});

it("should write the totals of a whole import", async () => {
  const shop = new MemoryShop({ categories: ["toys"] });
  const feed = new MemoryFeed([toy("a"), { ...toy("b"), cents: 0 }, toy("c")]);

  await createImportJob({ ...shop.services, feed }).run();

  expect(shop).toMatchObject({ totals: [{ saved: 2, rejected: 1 }], errors: [] });
});

it("should stop the import when saving fails", async () => {
  const [shop, failure] = [new MemoryShop({ categories: ["toys"] }), new Error("It broke")];
  const feed = new MemoryFeed([toy("a"), { ...toy("b"), cents: 0 }]);

  await createImportJob({ ...shop.services, products: { save: throwing(failure) }, feed }).run();

  expect(shop).toMatchObject({ rejected: [], errors: [failure] });
});
