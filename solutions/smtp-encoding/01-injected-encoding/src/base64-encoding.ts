import type { Encoding } from "./encoding.js";
import { MimeCodecs } from "./given/mime-codecs.js";

export class Base64Encoding implements Encoding {
  readonly name: string = "base64";

  encode(text: string): string {
    return MimeCodecs.base64(text);
  }
}
