import type { Channel, Notice } from "./channel.js";

export class AllOf implements Channel {
  constructor(private readonly channels: readonly Channel[]) {}

  async send(notice: Notice): Promise<void> {
    const sendings = this.channels.map((channel) => channel.send(notice));
    // `Promise.all` alone would report a failure while other channels are still at work.
    await Promise.allSettled(sendings);
    await Promise.all(sendings);
  }
}
