import type { Encoding, Encodings } from "./encoding.js";

export class EncodingFactory implements Encodings {
  encodingFor(_language: string): Encoding {
    throw new Error("Not implemented yet");
  }
}
