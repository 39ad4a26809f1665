import type { Offer } from "./given/offer.js";
import type { Categories, RejectReason } from "./given/services.js";
import type { OfferRules } from "./sorting-intake.js";

export class ShopRules implements OfferRules {
  constructor(private readonly categories: Categories) {}

  reasonToReject({ cents, category }: Offer): RejectReason | undefined {
    if (cents <= 0) return "price";
    if (!this.categories.exists(category)) return "category";
    return undefined;
  }
}
