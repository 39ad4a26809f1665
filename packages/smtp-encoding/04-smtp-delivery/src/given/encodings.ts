import libqp from "libqp";

export interface Encoding {
  /** What the `Content-Transfer-Encoding` header calls it. */
  readonly name: string;
  /** Gives ASCII, with CRLF between its lines. */
  encode(text: string): string;
}

export const quotedPrintable: Encoding = {
  name: "quoted-printable",
  encode: (text) => libqp.wrap(libqp.encode(withCrlf(text)), 76),
};

export const base64: Encoding = {
  name: "base64",
  encode: (text) =>
    Buffer.from(withCrlf(text))
      .toString("base64")
      .replace(/.{76}(?=.)/g, "$&\r\n"),
};

function withCrlf(text: string): string {
  return text.replace(/\r?\n/g, "\r\n");
}
