import type { Offer } from "./given/offer.js";
import type { Feed } from "./given/vendor/numbered-feed.js";
import type { OfferSource } from "./import-job.js";
import type { PageSize } from "./page-size.js";

export class NumberedPages implements OfferSource {
  constructor(
    private readonly feed: Feed,
    private readonly pageSize: PageSize,
  ) {}

  async *offers(): AsyncIterable<Offer> {
    const size = this.pageSize.current();
    for (let page = 1; ; page++) {
      const { offers, pageCount } = await this.feed.fetch({ page, size });
      yield* offers;
      if (page >= pageCount) return;
    }
  }
}
