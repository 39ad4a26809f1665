import { setFlagsFromString } from "node:v8";

/**
 * Left alone, V8 lets a heap swell with garbage for hundreds of checks. This has it collect once the heap has grown by
 * a fifth, which keeps memory level and would cost a short run a few percent of its time.
 */
export const collectEarlyFlag = "--heap-growing-percent=20";

/** For this process and its threads. */
export function collectEarly(): void {
  setFlagsFromString(collectEarlyFlag);
}
