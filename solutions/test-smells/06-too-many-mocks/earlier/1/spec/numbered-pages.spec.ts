import { Any } from "@redbar/testkit";
import { describe, expect, it } from "vitest";
import { MemoryFeed } from "../src/given/vendor/numbered-feed.js";
import { NumberedPages } from "../src/numbered-pages.js";
import { anyOffer, listOf } from "./offers.js";

describe("NumberedPages", () => {
  it.each([0, 2, 5])("should give all of %i offers in order, in pages of the current size", async (count) => {
    // GIVEN
    const size = 2;
    const offers = Any.arrayOf(() => anyOffer(), count);
    const feed = new MemoryFeed(offers);

    // WHEN
    const given = await listOf(new NumberedPages(feed, { current: () => size }).offers());

    // THEN
    expect(given).toEqual(offers);
    expect(new Set(feed.sizes)).toEqual(new Set([size]));
  });
});
