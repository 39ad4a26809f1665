import type { Channel, Notice } from "./channel.js";
import type { Clock } from "./given/clock.js";

export class MutedUntil implements Channel {
  constructor(
    private readonly end: Date,
    private readonly clock: Clock,
    private readonly channel: Channel,
  ) {}

  async send(notice: Notice): Promise<void> {
    if (this.clock.now() >= this.end) await this.channel.send(notice);
  }
}
