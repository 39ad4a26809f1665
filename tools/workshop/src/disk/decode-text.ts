import { isUtf8 } from "node:buffer";

/** The same text however an editor saved it: UTF-8, UTF-16 or Windows-1252, with a BOM or not, with any line ends. */
export function decodeText(bytes: Uint8Array): string {
  return decodeKeepingLineEnds(bytes).replace(/\r\n?/g, "\n");
}

export function decodeKeepingLineEnds(bytes: Uint8Array): string {
  const utf16 = utf16Order(bytes);
  if (utf16) return new TextDecoder(utf16).decode(bytes);
  const utf8 = new TextDecoder().decode(bytes);
  if (isUtf8(bytes) || hasOnlyStrayBytes(utf8)) return utf8;
  // Some versions of Node take a short cut through Latin-1 unless they stream.
  return new TextDecoder("windows-1252").decode(bytes, { stream: true });
}

/** Windows-1252 hardly ever forms a valid sequence, so a few broken ones among many good ones are just stray bytes. */
function hasOnlyStrayBytes(utf8: string): boolean {
  const count = (kind: RegExp): number => utf8.match(kind)?.length ?? 0;
  return count(/[^\p{ASCII}\uFFFD]/gu) > count(/\uFFFD/g);
}

/** Without a BOM, UTF-16 shows in its zero bytes: most of what people save starts with an ASCII character. */
function utf16Order([first, second]: Uint8Array): "utf-16le" | "utf-16be" | undefined {
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return "utf-16le";
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return "utf-16be";
  return undefined;
}
