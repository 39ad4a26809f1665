import type { Offer } from "./offer.js";

export interface Settings {
  get(key: string): string | undefined;
}

export interface Categories {
  exists(category: string): boolean;
}

export interface Products {
  save(offer: Offer): void;
}

export type RejectReason = "price" | "category";

export interface Rejects {
  add(offer: Offer, reason: RejectReason): void;
}

export interface Totals {
  saved: number;
  rejected: number;
}

export interface Journal {
  finished(totals: Totals): void;
}

export interface Alerts {
  raise(error: unknown): void;
}

export interface Services {
  settings: Settings;
  categories: Categories;
  products: Products;
  rejects: Rejects;
  journal: Journal;
  alerts: Alerts;
}
