import { Frame } from "../src/given/vendor/frame-v2.js";

export const [lowest, highest] = [800, 4000];

export function frameWith(fields: Record<string, string | number>): Frame {
  return Object.assign(new Frame("T7", 1000, 2000, "NORTH", 3000), fields);
}
