export function sum(profits: readonly number[]): number {
  let total = 0;
  for (const profit of profits) {
    if (!Number.isInteger(profit)) throw new RangeError(`Not a whole number of cents: ${profit}`);
    total += profit;
  }
  return total;
}

export function bestRun(profits: readonly number[]): number {
  let best = 0;
  for (let start = 0; start < profits.length; start++) {
    for (let end = start + 1; end <= profits.length; end++) {
      best = Math.max(best, sum(profits.slice(start, end)));
    }
  }
  return best;
}
