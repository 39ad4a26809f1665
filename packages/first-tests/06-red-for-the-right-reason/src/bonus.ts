const BONUS_PERCENT = 5;

export function bonusFor(cents: number): number {
  return Math.floor((cents * BONUS_PERCENT) / 100);
}
