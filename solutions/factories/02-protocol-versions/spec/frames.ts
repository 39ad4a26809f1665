import { Any } from "@redbar/testkit";

/** Too large for one byte, and with a low byte that differs from the high one. */
export function anySessionId(): number {
  return 256 * Any.integer({ min: 128, max: 255 }) + Any.integer({ min: 1, max: 127 });
}

export function aFrame(header: number, sessionId = anySessionId(), payload: Uint8Array = Any.bytes()): Uint8Array {
  return Uint8Array.of(header, Math.floor(sessionId / 256), sessionId % 256, ...payload);
}
