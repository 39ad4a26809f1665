import { Any } from "@redbar/testkit";
import type { Offer } from "../src/given/offer.js";

export function anyOffer(details: Partial<Offer> = {}): Offer {
  return { sku: Any.string(), cents: Any.integer(), category: Any.string(), ...details };
}

export async function* streamOf(...offers: Offer[]): AsyncIterable<Offer> {
  yield* offers;
}

export async function listOf(offers: AsyncIterable<Offer>): Promise<Offer[]> {
  const list: Offer[] = [];
  for await (const offer of offers) list.push(offer);
  return list;
}
