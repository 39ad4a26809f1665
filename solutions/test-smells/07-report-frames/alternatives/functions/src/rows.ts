import type { Item, Sale, Seller } from "./given/ledger.js";

const percentOf = (cents: number, percent: number): number => Math.floor((cents * percent) / 100);

export const salesRows = (sales: readonly Sale[]): string[] =>
  sales.flatMap((sale) => (sale.isCancelled ? [] : `${sale.product}: ${sale.cents}`));

export const commissionRows = (sellers: readonly Seller[]): string[] =>
  sellers.flatMap(({ name, soldCents }) => (soldCents > 0 ? `${name}: ${percentOf(soldCents, 7)}` : []));

export const stockRows = (items: readonly Item[]): string[] =>
  items.map(({ product, count, priceCents }) =>
    count ? `${product}: ${count}, reserve ${percentOf(count * priceCents, 5)}` : `${product}: sold out`,
  );
