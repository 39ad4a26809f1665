import type { Offer } from "./given/offer.js";
import type { Feed } from "./given/vendor/cursor-feed.js";
import type { OfferSource } from "./import-job.js";
import type { PageSize } from "./page-size.js";

export class CursorPages implements OfferSource {
  constructor(
    private readonly feed: Feed,
    private readonly pageSize: PageSize,
  ) {}

  async *offers(): AsyncIterable<Offer> {
    const limit = this.pageSize.current();
    let after: string | undefined;
    do {
      const { entries, next } = await this.feed.list({ limit, after });
      yield* entries.map(({ offer }) => offer);
      after = next ?? undefined;
    } while (after !== undefined);
  }
}
