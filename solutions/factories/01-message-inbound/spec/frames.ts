import { Any } from "@redbar/testkit";
import type { Frame } from "../src/index.js";

export function aFrame(fields: Partial<Frame> = {}): Frame {
  return {
    id: Any.integer(),
    type: Any.string(),
    code: Any.string(),
    name: Any.string(),
    price: Any.integer(),
    ...fields,
  };
}
