import { Any } from "@redbar/testkit";

/** It fits in the low byte, so that one test alone is about how the two bytes are put together. */
export function anySessionId(): number {
  return Any.integer({ min: 5, max: 255 });
}

export function aFrame(header: number, sessionId = anySessionId(), payload: Uint8Array = Any.bytes()): Uint8Array {
  return Uint8Array.of(header, Math.floor(sessionId / 256), sessionId % 256, ...payload);
}
