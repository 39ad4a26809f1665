import type { Dice } from "./dice.js";
import type { Source } from "./source.js";

const lower = "abcdefghijklmnopqrstuvwxyz";
const upper = lower.toUpperCase();
const digits = "0123456789";
const all = lower + upper + digits;

// One length for all, so that none can contain another.
const alphabets = [lower + upper, all, upper, all, lower, all, digits, all, all, all];

export function drawString(source: Source): string {
  const spell = (dice: Dice): string => alphabets.map((alphabet) => dice.pick(alphabet)).join("");
  return source.fresh(spell, (text) => text.toLowerCase());
}
