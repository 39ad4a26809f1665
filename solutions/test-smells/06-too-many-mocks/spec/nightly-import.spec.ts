import { describe, expect, it } from "vitest";
import { MemoryShop } from "../src/given/memory-shop.js";
import { MemoryFeed } from "../src/given/vendor/cursor-feed.js";
import { createImportJob } from "../src/index.js";
import { anyOffer } from "./offers.js";

describe("The nightly import", () => {
  it("should bring the feed's offers into the shop", async () => {
    // GIVEN
    const [known, unknown] = [anyOffer(), anyOffer()];
    const shop = new MemoryShop({ categories: [known.category] });

    // WHEN
    await createImportJob({ ...shop.services, feed: new MemoryFeed([known, unknown]) }).run();

    // THEN
    expect(shop).toMatchObject({
      saved: [known],
      rejected: [{ offer: unknown, reason: "category" }],
      totals: [{ saved: 1, rejected: 1 }],
    });
  });
});
