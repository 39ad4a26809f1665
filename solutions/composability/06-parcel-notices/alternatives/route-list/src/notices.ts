import type { Delivery, Notifier } from "./given/notifier.js";

export type Send = (delivery: Delivery, text: string) => Promise<void>;

export function notifierOver(send: Send): Notifier {
  return {
    async delivered(delivery) {
      const news = delivery.neighbour ? `is with ${delivery.neighbour}` : "was delivered";
      if (!delivery.surprise) await send(delivery, `Parcel ${delivery.parcelId} ${news}.`);
    },
  };
}
