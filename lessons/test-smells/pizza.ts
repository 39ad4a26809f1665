export interface Pizza {
  size: "small" | "large";
  toppings: string[];
  isDelivered: boolean;
}

export function priceOf({ size, toppings, isDelivered }: Pizza): number {
  const base = size === "large" ? 12 : 8;
  return base + toppings.length + (isDelivered ? 3 : 0);
}
