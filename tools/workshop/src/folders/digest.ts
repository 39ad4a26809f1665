import { createHash } from "node:crypto";
import type { Files } from "@redbar/mutation";

/** File by file, what some files held. */
export type Digests = Readonly<Record<string, string>>;

export function digest(content: string | Uint8Array): string {
  return createHash("sha256").update(content).digest("hex").slice(0, 16);
}

export function digestsOf(files: Readonly<Record<string, string | Uint8Array>>): Digests {
  return Object.fromEntries(Object.entries(files).map(([file, content]) => [file, digest(content)]));
}

export function digestOfAll(files: Files): string {
  return digest(JSON.stringify(Object.entries(files).sort(([one], [other]) => (one < other ? -1 : 1))));
}
