const DECIMAL = /^-?\d+(\.\d+)?$/;

/** "12.3" with two places is 1230. Undefined for a text that is no decimal, or has too many places. */
export function parseDecimal(text: string, places: number): bigint | undefined {
  const [whole, fraction = ""] = text.split(".");
  if (!DECIMAL.test(text) || fraction.length > places) return undefined;
  return BigInt(whole + fraction.padEnd(places, "0"));
}

export function formatDecimal(units: bigint, places: number): string {
  if (units < 0n) return `-${formatDecimal(-units, places)}`;
  if (places === 0) return String(units);
  const digits = String(units).padStart(places + 1, "0");
  return `${digits.slice(0, -places)}.${digits.slice(-places)}`;
}
