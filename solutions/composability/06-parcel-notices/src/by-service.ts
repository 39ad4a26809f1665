import type { Channel, Notice } from "./channel.js";

export class ByService implements Channel {
  constructor(private readonly channels: Record<Notice["service"], Channel>) {}

  send(notice: Notice): Promise<void> {
    return this.channels[notice.service].send(notice);
  }
}
