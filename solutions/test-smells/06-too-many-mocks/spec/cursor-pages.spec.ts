import { Any } from "@redbar/testkit";
import { describe, expect, it } from "vitest";
import { CursorPages } from "../src/cursor-pages.js";
import { MemoryFeed } from "../src/given/vendor/cursor-feed.js";
import { anyOffer, listOf } from "./offers.js";

describe("CursorPages", () => {
  it("should give all offers in order, in pages of the current size", async () => {
    // GIVEN
    const size = 2;
    const offers = Any.arrayOf(() => anyOffer(), 2 * size + 1);
    const feed = new MemoryFeed(offers);

    // WHEN
    const given = await listOf(new CursorPages(feed, { current: () => size }).offers());

    // THEN
    expect(given).toEqual(offers);
    expect(feed.sizes).toEqual([size, size, size]);
  });

  it("should go on after an empty page", async () => {
    // GIVEN
    const offer = anyOffer();
    const feed = new MemoryFeed([null, offer]);

    // WHEN
    const given = await listOf(new CursorPages(feed, { current: () => 1 }).offers());

    // THEN
    expect(given).toEqual([offer]);
  });
});
