import { UnknownFrame } from "./given/unknown-frame.js";
import type { Message, MessageFactory } from "./message.js";
import type { Sessions } from "./sessions.js";
import { Version2Messages } from "./version2-messages.js";

const TYPES_BY_FLAG = [
  [0x01, 1],
  [0x04, 3],
  [0x02, 2],
];

export class Version1Messages implements MessageFactory {
  readonly #modern: MessageFactory;

  constructor(sessions: Sessions, lifetimeSeconds: number) {
    this.#modern = new Version2Messages(sessions, lifetimeSeconds);
  }

  createFrom(frame: Uint8Array, sender: string): Message {
    const [flags, ...rest] = frame;
    if (rest.length < 2 || flags < 1 || flags > 7) throw new UnknownFrame(frame.subarray(0, 1));
    const waiting = TYPES_BY_FLAG.filter(([flag]) => flags & flag).map(([, type]) =>
      this.#modern.createFrom(Uint8Array.of(type, ...rest), sender),
    );
    return { handle: () => waiting.splice(0).forEach((message) => message.handle()) };
  }
}
