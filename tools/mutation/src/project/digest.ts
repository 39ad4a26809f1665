import { createHash } from "node:crypto";

/** A short text that differs whenever the bytes, or the JSON of any other value, differ. */
export function digest(value: unknown): string {
  const bytes = value instanceof Uint8Array ? value : JSON.stringify(value);
  return createHash("sha256").update(bytes).digest("base64url").slice(0, 22);
}
