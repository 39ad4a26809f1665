import type { Item } from "./item.js";

const LETTER = { grams: 100, cents: 120 };
const STEP = { grams: 500, cents: 200 };
const TRACKING = { cents: 250, freeAboveGrams: 2000 };
const MOST_GRAMS = 5000;

export function postageFor(item: Item): number {
  if (item.grams <= 0 || item.grams > MOST_GRAMS) throw new RangeError(`Can't post ${item.grams} grams`);
  return priceOfWeight(item) + priceOfTracking(item);
}

function priceOfWeight({ grams, isAbroad }: Item): number {
  const atHome = grams <= LETTER.grams ? LETTER.cents : Math.ceil(grams / STEP.grams) * STEP.cents;
  return isAbroad ? 2 * atHome : atHome;
}

function priceOfTracking({ grams, isAbroad, isTracked }: Item): number {
  const isFree = grams > TRACKING.freeAboveGrams && !isAbroad;
  return isTracked && !isFree ? TRACKING.cents : 0;
}
