import type { Offer } from "./given/offer.js";
import type { Services, Totals } from "./given/services.js";

type Shop = Pick<Services, "categories" | "products" | "rejects">;

export function shelve(offer: Offer, { categories, products, rejects }: Shop): keyof Totals {
  const isKnown = categories.exists(offer.category);
  if (isKnown && offer.cents > 0) {
    products.save(offer);
    return "saved";
  }
  rejects.add(offer, offer.cents > 0 ? "category" : "price");
  return "rejected";
}
