import { readFileSync } from "node:fs";
import { expect } from "vitest";

/** Reads a frame as head office would. The fields are sorted by tag, since their order is open. */
export function fieldsIn(bytes: Uint8Array): [tag: number, text: string][] {
  const frame = Buffer.from(bytes);
  expect(frame.readUInt32BE(0), "the frame's length").toBe(frame.length - 4);
  const fields: [number, string][] = [];
  for (let start = 4; start < frame.length;) {
    const end = start + 3 + frame.readUInt16BE(start + 1);
    expect(end, "the end of a field").toBeLessThanOrEqual(frame.length);
    fields.push([frame.readUInt8(start), frame.toString("utf8", start + 3, end)]);
    start = end;
  }
  return fields.sort(([a], [b]) => a - b);
}

/** The objects in a JSON Lines file. A last line without its `\n` does not count. */
export function recordsIn(path: string): unknown[] {
  const lines = readFileSync(path, "utf8").split("\n").slice(0, -1);
  return lines.map((line): unknown => JSON.parse(line));
}
