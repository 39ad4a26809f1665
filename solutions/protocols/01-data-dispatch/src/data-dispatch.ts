import type { Channel } from "./channel.js";

export class DataDispatch {
  constructor(private readonly channel: Channel) {}

  dispatch(data: Uint8Array): void {
    this.channel.open();
    try {
      this.channel.send(data);
    } finally {
      this.channel.close();
    }
  }
}
