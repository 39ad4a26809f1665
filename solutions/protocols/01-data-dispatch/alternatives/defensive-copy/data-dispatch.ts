import type { Channel } from "./channel.js";

export class DataDispatch {
  readonly #link: Channel;

  constructor(channel: Channel) {
    this.#link = channel;
  }

  dispatch(data: Uint8Array): void {
    const copy = data.slice();
    this.#link.open();
    try {
      this.#link.send(copy);
    } catch (failure) {
      this.#closeQuietly();
      throw failure;
    }
    this.#closeQuietly();
  }

  #closeQuietly(): void {
    try {
      this.#link.close();
    } catch {
      // Nothing more can be done for a channel that won't close.
    }
  }
}
