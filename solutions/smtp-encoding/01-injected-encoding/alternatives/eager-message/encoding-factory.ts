import { Base64Encoding } from "./base64-encoding.js";
import type { Encoding, Encodings } from "./encoding.js";
import { QuotedPrintableEncoding } from "./quoted-printable-encoding.js";

export class EncodingFactory implements Encodings {
  static readonly #forLatin = new QuotedPrintableEncoding();
  static readonly #forOthers = new Base64Encoding();

  encodingFor(language: string): Encoding {
    const { script } = new Intl.Locale(language).maximize();
    return script === "Latn" ? EncodingFactory.#forLatin : EncodingFactory.#forOthers;
  }
}
