import type { Job } from "./given/job.js";
import type { Offer } from "./given/offer.js";
import type { Services, Settings, Totals } from "./given/services.js";
import type { Feed } from "./given/vendor/numbered-feed.js";

export function createImportJob(outside: Services & { feed: Feed }): Job {
  return {
    async run() {
      try {
        const size = pageSize(outside.settings);
        const totals = { saved: 0, rejected: 0 };
        for (let page = 1, pageCount = 1; page <= pageCount; page++) {
          const result = await outside.feed.fetch({ page, size });
          pageCount = result.pageCount;
          for (const offer of result.offers) totals[handle(offer, outside)]++;
        }
        outside.journal.finished(totals);
      } catch (error) {
        outside.alerts.raise(error);
      }
    },
  };
}

function pageSize(settings: Settings): number {
  const size = Number(settings.get("import.pageSize"));
  return Number.isInteger(size) && size >= 1 && size <= 200 ? size : 50;
}

function handle(offer: Offer, { categories, products, rejects }: Services): keyof Totals {
  if (offer.cents > 0 && categories.exists(offer.category)) {
    products.save(offer);
    return "saved";
  }
  rejects.add(offer, offer.cents > 0 ? "category" : "price");
  return "rejected";
}
