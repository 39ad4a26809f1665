import type { Item } from "./item.js";

export function postageFor(_item: Item): number {
  throw new Error("Not implemented yet");
}
