import type { Message, MessageFactory } from "./message.js";
import type { Sessions } from "./sessions.js";

export class Version2Messages implements MessageFactory {
  constructor(
    private readonly sessions: Sessions,
    private readonly lifetimeSeconds: number,
  ) {}

  createFrom(_frame: Uint8Array, _sender: string): Message {
    throw new Error("Not implemented yet");
  }
}
