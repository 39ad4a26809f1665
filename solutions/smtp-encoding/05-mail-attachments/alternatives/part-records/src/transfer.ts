import { base64, quotedPrintable } from "./given/encodings.js";

export function transferOf(content: Uint8Array): { encoding: string; body: string } {
  const text = Buffer.from(content).toString();
  if (!text.split("\r\n").some((line) => line.length > 76 || /[^ -~]/.test(line)))
    return { encoding: "7bit", body: text };
  return [quotedPrintable, base64]
    .map(({ name, encode }) => ({ encoding: name, body: encode(content) }))
    .reduce((best, other) => (other.body.length < best.body.length ? other : best));
}
