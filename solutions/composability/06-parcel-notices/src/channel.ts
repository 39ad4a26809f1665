import type { Customer, Delivery } from "./given/notifier.js";

export interface Notice {
  customer: Customer;
  service: Delivery["service"];
  text: string;
}

export interface Channel {
  /** Resolves when the notice needs no more work, and rejects if it could not be sent. */
  send(notice: Notice): Promise<void>;
}
