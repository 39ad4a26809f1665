export function feeFor(due: string, today: string): number {
  const daysLate = (Date.parse(today) - Date.parse(due)) / 86_400_000;
  return Math.min(Math.max(daysLate, 0) * 20, 500);
}
