import { Any } from "@redbar/testkit";
import { Frame } from "../src/given/vendor/frame-v2.js";

/** Its values are neither good nor bad: no test that uses them lets a real rule decide on them. */
export function anyFrame(): Frame {
  return new Frame(Any.string(), Any.integer(), Any.integer(), Any.string(), Any.integer());
}
