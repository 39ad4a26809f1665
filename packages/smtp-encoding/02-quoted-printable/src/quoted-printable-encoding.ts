import type { Encoding } from "./given/encoding.js";

export class QuotedPrintableEncoding implements Encoding {
  readonly name: string = "quoted-printable";

  encode(_text: string): string {
    throw new Error("Not implemented yet");
  }
}
