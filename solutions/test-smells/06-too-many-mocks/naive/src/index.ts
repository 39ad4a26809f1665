import type { Job } from "./given/job.js";
import type { Services } from "./given/services.js";
import type { Feed } from "./given/vendor/cursor-feed.js";

export function createImportJob(outside: Services & { feed: Feed }): Job {
  const { feed, settings, categories, products, rejects, journal, alerts } = outside;
  return {
    async run() {
      try {
        let size = Number(settings.get("import.pageSize"));
        if (!Number.isInteger(size) || size < 1 || size > 200) size = 50;

        let saved = 0;
        let rejected = 0;
        let after: string | undefined;
        do {
          const result = await feed.list({ limit: size, after });
          after = result.next ?? undefined;
          for (const { offer } of result.entries) {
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
        } while (after !== undefined);
        journal.finished({ saved, rejected });
      } catch (error) {
        alerts.raise(error);
      }
    },
  };
}
