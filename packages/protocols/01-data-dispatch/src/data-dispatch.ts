import type { Channel } from "./channel.js";

export class DataDispatch {
  constructor(private readonly channel: Channel) {}

  dispatch(_data: Uint8Array): void {
    throw new Error("Not implemented yet");
  }
}
