import { partsOf } from "./frame-parts.js";
import { UnknownFrame } from "./given/unknown-frame.js";
import type { Message, MessageFactory } from "./message.js";
import { SessionEnd, SessionInit, SessionPayload, SessionRefresh } from "./session-messages.js";
import type { Sessions } from "./sessions.js";

const INIT = 1;
const END = 2;
const PAYLOAD = 3;
const REFRESH = 4;

export class Version2Messages implements MessageFactory {
  constructor(
    private readonly sessions: Sessions,
    private readonly lifetimeSeconds: number,
  ) {}

  createFrom(frame: Uint8Array, sender: string): Message {
    const { header: type, sessionId, payload } = partsOf(frame);
    switch (type) {
      case INIT:
        return new SessionInit(this.sessions, sessionId, sender, this.lifetimeSeconds);
      case END:
        return new SessionEnd(this.sessions, sessionId);
      case PAYLOAD:
        return new SessionPayload(this.sessions, sessionId, payload);
      case REFRESH:
        return new SessionRefresh(this.sessions, sessionId, this.lifetimeSeconds);
      default:
        throw new UnknownFrame(frame);
    }
  }
}
