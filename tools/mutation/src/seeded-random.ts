import { createHash } from "node:crypto";

/** Numbers in [0, 1) that depend on the seed alone. A xorshift generator: quick, and not for secrets. */
export function seededRandom(seed: string): () => number {
  let state = 0;
  return () => {
    state ||= createHash("sha1").update(seed).digest().readInt32LE() | 1;
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return (state >>> 0) / 2 ** 32;
  };
}
