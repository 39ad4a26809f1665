export function priceOf(fullPrice: number): number {
  return new Date().getUTCHours() >= 18 ? fullPrice / 2 : fullPrice;
}
