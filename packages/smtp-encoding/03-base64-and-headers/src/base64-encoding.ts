import type { Encoding } from "./given/encoding.js";

export class Base64Encoding implements Encoding {
  readonly name: string = "base64";

  encode(_text: string): string {
    throw new Error("Not implemented yet");
  }
}
