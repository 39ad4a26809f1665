import type { Channel } from "./channel.js";
import type { Delivery, Notifier } from "./given/notifier.js";

export class DeliveryNotices implements Notifier {
  constructor(private readonly channel: Channel) {}

  async delivered({ parcelId, customer, service, neighbour, surprise }: Delivery): Promise<void> {
    if (surprise) return;
    const text = neighbour ? `Parcel ${parcelId} is with ${neighbour}.` : `Parcel ${parcelId} was delivered.`;
    await this.channel.send({ customer, service, text });
  }
}
