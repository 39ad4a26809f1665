/** In minutes after midnight. */
export interface Slot {
  readonly from: number;
  readonly to: number;
}

export function slotOf(text: string): Slot {
  const [from = 0, to = 0] = text.split("-").map((clock) => Number(clock.slice(0, -3)) * 60 + Number(clock.slice(-2)));
  if (!/^\d\d?:[0-5]\d-\d\d?:[0-5]\d$/.test(text) || from >= to || to > 24 * 60)
    throw new RangeError(`No such time: ${text}`);
  return { from, to };
}

export function textOf({ from, to }: Slot): string {
  const twoDigits = (number: number): string => String(number).padStart(2, "0");
  return [from, to].map((minutes) => `${twoDigits(Math.floor(minutes / 60))}:${twoDigits(minutes % 60)}`).join("-");
}

/** Negative when they overlap. */
export function minutesBetween(one: Slot, other: Slot): number {
  return Math.max(one.from - other.to, other.from - one.to);
}
