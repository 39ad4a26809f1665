import { UnknownFrame } from "./given/unknown-frame.js";

export interface FrameParts {
  readonly header: number;
  readonly sessionId: number;
  readonly payload: Uint8Array;
}

const PAYLOAD_OFFSET = 3;

export function partsOf(frame: Uint8Array): FrameParts {
  if (frame.length < PAYLOAD_OFFSET) {
    throw new UnknownFrame(frame);
  }
  const [header, high, low] = frame;
  // A copy, since the network reuses the frame. `slice` would not make one of a Node Buffer.
  const payload = Uint8Array.from(frame.subarray(PAYLOAD_OFFSET));
  return { header, sessionId: (high << 8) | low, payload };
}
