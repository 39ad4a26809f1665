import type { Channel, Notice } from "./channel.js";

export class Retrying implements Channel {
  constructor(
    private readonly tries: number,
    private readonly channel: Channel,
  ) {}

  async send(notice: Notice): Promise<void> {
    for (let attempt = 1; attempt < this.tries; attempt++) {
      try {
        return await this.channel.send(notice);
      } catch {
        // Only a failure of the last try counts.
      }
    }
    await this.channel.send(notice);
  }
}
