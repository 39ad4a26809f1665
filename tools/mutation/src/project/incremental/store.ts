import { existsSync, mkdirSync, renameSync, writeFileSync } from "node:fs";
import path from "node:path";
import { messageOf } from "../../runner/vitest/start-vitest.js";
import { digest } from "../digest.js";
import type { KnownTest, Verdict } from "../findings.js";
import { readText } from "../read-text.js";

export interface Stored {
  /** By the key of each spec file. */
  specs: Record<string, { fingerprint: string; tests: KnownTest[] }>;
  /** By path. `fingerprint` covers every spec file that may load the file, and verdicts go by a digest of the mutant. */
  files: Record<string, { text: string; fingerprint: string; verdicts: Record<string, Verdict> }>;
}

/** Not Stryker's `incrementalFile`, which has another format and stays Stryker's. */
export const storeFile = "reports/redbar-incremental.json";
const version = 1;

export const nothingStored: Stored = { specs: {}, files: {} };

/** A file that can't be trusted costs a full run, and nothing else. */
export function readStore(root: string, onNote?: (note: string) => void): Stored {
  const file = path.join(root, storeFile);
  if (!existsSync(file)) return nothingStored;
  let problem = "is damaged";
  try {
    const found = JSON.parse(readText(file)) as { version: unknown; checksum: unknown; content: Stored };
    if (found.version === version && found.checksum === digest(found.content)) return found.content;
    if (typeof found.version === "number" && found.version !== version) problem = "is from another version of Redbar";
  } catch {
    // It was cut short, or is no JSON.
  }
  onNote?.(`${storeFile} ${problem}, so every mutant is tried and the file is written anew.`);
  return nothingStored;
}

export function writeStore(root: string, content: Stored, onNote?: (note: string) => void): void {
  const file = path.join(root, storeFile);
  try {
    mkdirSync(path.dirname(file), { recursive: true });
    writeFileSync(`${file}.${process.pid}`, JSON.stringify({ version, checksum: digest(content), content }));
    renameSync(`${file}.${process.pid}`, file);
  } catch (error) {
    onNote?.(`${storeFile} could not be written, so the next run can't reuse these verdicts: ${messageOf(error)}`);
  }
}
