import { partsOf } from "./frame-parts.js";
import { UnknownFrame } from "./given/unknown-frame.js";
import { MessageSequence } from "./message-sequence.js";
import type { Message, MessageFactory } from "./message.js";
import { SessionEnd, SessionInit, SessionPayload } from "./session-messages.js";
import type { Sessions } from "./sessions.js";

const INIT = 0x01;
const END = 0x02;
const PAYLOAD = 0x04;
const OTHER_BITS = ~(INIT | END | PAYLOAD);

export class Version1Messages implements MessageFactory {
  constructor(
    private readonly sessions: Sessions,
    private readonly lifetimeSeconds: number,
  ) {}

  createFrom(frame: Uint8Array, sender: string): Message {
    const { header: flags, sessionId, payload } = partsOf(frame);
    if (flags === 0 || flags & OTHER_BITS) {
      throw new UnknownFrame(frame);
    }
    return new MessageSequence([
      ...(flags & INIT ? [new SessionInit(this.sessions, sessionId, sender, this.lifetimeSeconds)] : []),
      ...(flags & PAYLOAD ? [new SessionPayload(this.sessions, sessionId, payload)] : []),
      ...(flags & END ? [new SessionEnd(this.sessions, sessionId)] : []),
    ]);
  }
}
