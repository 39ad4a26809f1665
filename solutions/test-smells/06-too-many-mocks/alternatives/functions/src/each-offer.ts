import type { Offer } from "./given/offer.js";
import type { Feed } from "./given/vendor/cursor-feed.js";

export async function eachOffer(feed: Feed, limit: number, visit: (offer: Offer) => void): Promise<void> {
  for (let page = await feed.list({ limit }); ; page = await feed.list({ limit, after: page.next })) {
    for (const { offer } of page.entries) visit(offer);
    if (page.next === null) return;
  }
}
