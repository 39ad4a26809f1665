import type { Job } from "./given/job.js";
import type { Offer } from "./given/offer.js";
import type { Journal, Totals } from "./given/services.js";

export interface OfferSource {
  offers(): AsyncIterable<Offer>;
}

export interface Intake {
  take(offers: AsyncIterable<Offer>): Promise<Totals>;
}

export class ImportJob implements Job {
  constructor(
    private readonly source: OfferSource,
    private readonly intake: Intake,
    private readonly journal: Journal,
  ) {}

  async run(): Promise<void> {
    const totals = await this.intake.take(this.source.offers());
    this.journal.finished(totals);
  }
}
