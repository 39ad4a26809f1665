export function sum(profits: readonly number[]): number {
  return profits.reduce((total, profit) => total + profit, 0);
}

export function bestRun(profits: readonly number[]): number {
  let best = 0;
  let current = 0;
  for (const profit of profits) {
    // A run that is in the red can only drag down what follows, so a new one starts.
    current = Math.max(current + profit, 0);
    best = Math.max(best, current);
  }
  return best;
}
