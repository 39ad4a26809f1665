import { eachOffer } from "./each-offer.js";
import type { Job } from "./given/job.js";
import type { Services } from "./given/services.js";
import type { Feed } from "./given/vendor/cursor-feed.js";
import { pageSizeFrom } from "./page-size.js";
import { reporting } from "./reporting.js";
import { shelve } from "./shelve.js";

export function createImportJob(outside: Services & { feed: Feed }): Job {
  return {
    run: () =>
      reporting(outside, (count) =>
        eachOffer(outside.feed, pageSizeFrom(outside.settings), (offer) => count(shelve(offer, outside))),
      ),
  };
}
