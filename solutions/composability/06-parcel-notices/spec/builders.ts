import { Any } from "@redbar/testkit";
import type { Notice } from "../src/channel.js";
import type { Customer, Delivery } from "../src/given/notifier.js";

const anyCustomer = (): Customer => ({ email: Any.string(), phone: Any.string() });

export function aDelivery(parts: Partial<Delivery> = {}): Delivery {
  return { parcelId: Any.string(), customer: anyCustomer(), service: "standard", surprise: false, ...parts };
}

export function anyNotice(parts: Partial<Notice> = {}): Notice {
  return { customer: anyCustomer(), service: Any.of("standard", "express"), text: Any.string(), ...parts };
}
