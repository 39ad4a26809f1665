import type { Job } from "./given/job.js";
import type { Services } from "./given/services.js";
import type { Feed } from "./given/vendor/numbered-feed.js";

export function createImportJob(outside: Services & { feed: Feed }): Job {
  const { feed, settings, categories, products, rejects, journal, alerts } = outside;
  return {
    async run() {
      try {
        let size = Number(settings.get("import.pageSize"));
        if (!Number.isInteger(size) || size < 1 || size > 200) size = 50;

        let saved = 0;
        let rejected = 0;
        let pageCount = 1;
        for (let page = 1; page <= pageCount; page++) {
          const result = await feed.fetch({ page, size });
          pageCount = result.pageCount;
          for (const offer of result.offers) {
            if (offer.cents <= 0) {
              rejects.add(offer, "price");
              rejected++;
            } else if (!categories.exists(offer.category)) {
              rejects.add(offer, "category");
              rejected++;
            } else {
              products.save(offer);
              saved++;
            }
          }
        }
        journal.finished({ saved, rejected });
      } catch (error) {
        alerts.raise(error);
      }
    },
  };
}
