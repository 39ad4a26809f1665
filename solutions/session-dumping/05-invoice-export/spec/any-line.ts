import { Any } from "@redbar/testkit";
import type { Line } from "../src/document.js";

export function anyLine(parts: Partial<Line> = {}): Line {
  return { item: Any.string(), quantity: Any.integer(), cents: Any.integer(), ...parts };
}
