import type { Facts, Format } from "./format.js";
import type { Connection } from "./given/devices.js";

const TAGS = { owner: 1, target: 2, expiryTime: 3 };
const FRAME_LENGTH_BYTES = 4;
const FIELD_LENGTH_BYTES = 2;

export class Frames implements Format {
  constructor(private readonly connection: Connection) {}

  emit({ owner, target, expiryTime }: Facts): void {
    const fields = [...field(TAGS.owner, owner), ...field(TAGS.target, target), ...field(TAGS.expiryTime, expiryTime)];
    this.connection.send(Uint8Array.from(withLength(fields, FRAME_LENGTH_BYTES)));
  }
}

function field(tag: number, text: string | undefined): number[] {
  return text === undefined ? [] : [tag, ...withLength([...Buffer.from(text)], FIELD_LENGTH_BYTES)];
}

function withLength(bytes: number[], lengthBytes: number): number[] {
  const length = Buffer.alloc(lengthBytes);
  length.writeUIntBE(bytes.length, 0, lengthBytes);
  return [...length, ...bytes];
}
