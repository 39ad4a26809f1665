import { setImmediate as nextTurn } from "node:timers/promises";
import type { Delivery } from "../src/given/notifier.js";

export const delivery: Delivery = {
  parcelId: "P17",
  customer: { email: "ann@example.com", phone: "+15550100" },
  service: "standard",
  surprise: false,
};

export function aSender(failures = 0) {
  const texts: string[] = [];
  const send = async (_: Delivery, text: string) => {
    if (failures-- > 0) throw new Error("busy");
    texts.push(await nextTurn(text));
  };
  return { send, texts };
}
