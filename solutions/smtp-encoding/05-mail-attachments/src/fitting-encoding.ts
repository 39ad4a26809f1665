import { base64, type Encoding, quotedPrintable } from "./given/encodings.js";

const sevenBit: Encoding = { name: "7bit", encode: (content) => Buffer.from(content).toString() };
const plainLine = /^[ -~]{0,76}$/;

export function fittingEncoding(content: Uint8Array): Encoding {
  const lines = sevenBit.encode(content).split("\r\n");
  if (lines.every((line) => plainLine.test(line))) return sevenBit;
  return quotedPrintable.encode(content).length <= base64.encode(content).length ? quotedPrintable : base64;
}
