import { transferOf } from "./transfer.js";

export interface Part {
  headers: string[];
  content: Uint8Array;
}

export function written({ headers, content }: Part): string {
  const { encoding, body } = transferOf(content);
  return [`Content-Transfer-Encoding: ${encoding}`, ...headers, "", body].join("\r\n");
}
