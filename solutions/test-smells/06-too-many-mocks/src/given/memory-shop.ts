import type { Offer } from "./offer.js";
import type { RejectReason, Services, Totals } from "./services.js";

/** The shop's services for tests. Its lists hold what they were told. */
export class MemoryShop {
  readonly saved: Offer[] = [];
  readonly rejected: { offer: Offer; reason: RejectReason }[] = [];
  readonly totals: Totals[] = [];
  readonly errors: unknown[] = [];
  readonly services: Services;

  constructor({ settings = {}, categories = [] }: { settings?: Record<string, string>; categories?: string[] } = {}) {
    this.services = {
      settings: { get: (key) => settings[key] },
      categories: { exists: (category) => categories.includes(category) },
      products: { save: (offer) => void this.saved.push(offer) },
      rejects: { add: (offer, reason) => void this.rejected.push({ offer, reason }) },
      journal: { finished: (totals) => void this.totals.push({ ...totals }) },
      alerts: { raise: (error) => void this.errors.push(error) },
    };
  }
}
