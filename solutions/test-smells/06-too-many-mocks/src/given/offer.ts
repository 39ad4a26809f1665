export interface Offer {
  sku: string;
  cents: number;
  category: string;
}
