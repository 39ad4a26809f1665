import { argumentSwap } from "./argument-swap.js";
import { awaitRemoval } from "./await-removal.js";
import { callOrder } from "./call-order.js";
import { callRemoval } from "./call-removal.js";
import { callRepeat } from "./call-repeat.js";
import { cleanupOnSuccessOnly } from "./cleanup-on-success-only.js";
import { errorSwallowed } from "./error-swallowed.js";
import { firstOnly } from "./first-only.js";
import { numberOffByOne } from "./number-off-by-one.js";
import type { Operator } from "./operator.js";
import { stopOnError } from "./stop-on-error.js";
import { wrongRecipient } from "./wrong-recipient.js";

export const protocolOperators: readonly Operator[] = [
  callRemoval,
  callRepeat,
  callOrder,
  argumentSwap,
  wrongRecipient,
  firstOnly,
  stopOnError,
  cleanupOnSuccessOnly,
  errorSwallowed,
  awaitRemoval,
  numberOffByOne,
];
