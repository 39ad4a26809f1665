import libqp from "libqp";

/** A vendor's library, which we cannot change. */
export class MimeCodecs {
  static quotedPrintable(text: string): string {
    return libqp.wrap(libqp.encode(withCrlf(text)), 76);
  }

  static base64(text: string): string {
    return Buffer.from(withCrlf(text))
      .toString("base64")
      .replace(/.{76}(?=.)/g, "$&\r\n");
  }
}

function withCrlf(text: string): string {
  return text.replace(/\r?\n/g, "\r\n");
}
