import { Any } from "@redbar/testkit";
import type { AccountRecord } from "../src/given/vendor/directory.js";

type Details = Partial<AccountRecord["billing"] & { confirmed: boolean; locked: boolean; wantsNews: boolean }>;

/** With no details, it is active by its subscription. No flag that decides this is left to chance. */
export function aRecord({
  confirmed = true,
  locked = false,
  wantsNews = Any.boolean(),
  ...billing
}: Details = {}): AccountRecord {
  return {
    id: Any.string(),
    team: Any.string(),
    contact: { email: { address: Any.string(), confirmed }, wantsNews },
    security: { locked },
    billing: { subscription: { paid: true, cancelled: false }, sponsorship: null, ...billing },
  };
}
