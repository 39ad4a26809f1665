import type { Offer } from "./given/offer.js";
import type { Products, RejectReason, Rejects, Totals } from "./given/services.js";
import type { Intake } from "./import-job.js";

export interface OfferRules {
  reasonToReject(offer: Offer): RejectReason | undefined;
}

export class SortingIntake implements Intake {
  constructor(
    private readonly rules: OfferRules,
    private readonly products: Products,
    private readonly rejects: Rejects,
  ) {}

  async take(offers: AsyncIterable<Offer>): Promise<Totals> {
    const totals = { saved: 0, rejected: 0 };
    for await (const offer of offers) {
      const reason = this.rules.reasonToReject(offer);
      if (reason) {
        this.rejects.add(offer, reason);
        totals.rejected++;
      } else {
        this.products.save(offer);
        totals.saved++;
      }
    }
    return totals;
  }
}
