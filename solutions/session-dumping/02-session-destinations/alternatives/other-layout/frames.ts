import type { Facts, Format } from "./format.js";
import type { Connection } from "./given/devices.js";

export class Frames implements Format {
  readonly #link: Connection;

  constructor(connection: Connection) {
    this.#link = connection;
  }

  emit(facts: Facts): void {
    let body = Buffer.alloc(0);
    for (const [index, text] of [facts.owner, facts.target, facts.expiryTime].entries()) {
      if (!text) continue;
      const bytes = Buffer.from(text, "utf8");
      body = Buffer.concat([Buffer.of(index + 1, bytes.length >> 8, bytes.length & 0xff), bytes, body]);
    }
    const head = Buffer.alloc(4);
    head.writeUInt32BE(body.length);
    this.#link.send(new Uint8Array(Buffer.concat([head, body])));
  }
}
