import type { Channel, Notice } from "./channel.js";
import type { Clock } from "./given/clock.js";

const dayStarts = 8;
const nightStarts = 21;

export class ByHour implements Channel {
  constructor(
    private readonly clock: Clock,
    private readonly channels: { day: Channel; night: Channel },
  ) {}

  send(notice: Notice): Promise<void> {
    const hour = this.clock.now().getUTCHours();
    const channel = hour >= dayStarts && hour < nightStarts ? this.channels.day : this.channels.night;
    return channel.send(notice);
  }
}
