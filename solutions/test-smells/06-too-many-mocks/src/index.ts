import { AlertingJob } from "./alerting-job.js";
import { CursorPages } from "./cursor-pages.js";
import type { Job } from "./given/job.js";
import type { Services } from "./given/services.js";
import type { Feed } from "./given/vendor/cursor-feed.js";
import { ImportJob } from "./import-job.js";
import { PageSizeSetting } from "./page-size-setting.js";
import { ShopRules } from "./shop-rules.js";
import { SortingIntake } from "./sorting-intake.js";

export function createImportJob(outside: Services & { feed: Feed }): Job {
  const source = new CursorPages(outside.feed, new PageSizeSetting(outside.settings));
  const intake = new SortingIntake(new ShopRules(outside.categories), outside.products, outside.rejects);
  return new AlertingJob(new ImportJob(source, intake, outside.journal), outside.alerts);
}
