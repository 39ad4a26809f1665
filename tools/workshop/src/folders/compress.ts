import { gzipSync } from "fflate";

/** The same bytes on every machine, or each would commit anew. Node's own zlib varies with version and processor. */
export function compress(content: string | Uint8Array): Uint8Array {
  return gzipSync(Buffer.from(content), { level: 9, mtime: 0 });
}
