import type { Encoding } from "./encoding.js";
import { MimeCodecs } from "./given/mime-codecs.js";

export class QuotedPrintableEncoding implements Encoding {
  readonly name: string = "quoted-printable";

  encode(text: string): string {
    return MimeCodecs.quotedPrintable(text);
  }
}
