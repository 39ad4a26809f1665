import { quotedPrintable } from "./given/encodings.js";

export function transferOf(content: Uint8Array): { encoding: string; body: string } {
  return { encoding: quotedPrintable.name, body: quotedPrintable.encode(content) };
}
