export interface Sale {
  product: string;
  cents: number;
  isCancelled: boolean;
}

export interface Seller {
  name: string;
  soldCents: number;
}

export interface Item {
  product: string;
  count: number;
  priceCents: number;
}

export interface Ledger {
  sales(): readonly Sale[];
  sellers(): readonly Seller[];
  items(): readonly Item[];
}

/** A ledger for tests. */
export function ledgerWith(entries: { sales?: Sale[]; sellers?: Seller[]; items?: Item[] } = {}): Ledger {
  return { sales: () => entries.sales ?? [], sellers: () => entries.sellers ?? [], items: () => entries.items ?? [] };
}
