import type { Offer } from "./given/offer.js";
import type { Feed } from "./given/vendor/numbered-feed.js";

export async function eachOffer(feed: Feed, size: number, visit: (offer: Offer) => void): Promise<void> {
  for (let page = 1; ; page++) {
    const { offers } = await feed.fetch({ page, size });
    if (offers.length === 0) return;
    for (const offer of offers) visit(offer);
  }
}
