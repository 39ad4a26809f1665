export interface Encoding {
  /** What the `Content-Transfer-Encoding` header calls it. */
  readonly name: string;
  /** Gives lines of up to 76 printable ASCII characters, with CRLF between them. */
  encode(content: Uint8Array): string;
}

export const base64: Encoding = {
  name: "base64",
  encode: (content) =>
    Buffer.from(content)
      .toString("base64")
      .replace(/.{76}(?=.)/g, "$&\r\n"),
};

export const quotedPrintable: Encoding = {
  name: "quoted-printable",
  encode: (content) => Buffer.from(content).toString("latin1").split("\r\n").map(quotedLine).join("\r\n"),
};

function quotedLine(line: string): string {
  const escaped = line.replace(
    /[^ -<>-~]| $/g,
    (byte) => `=${Buffer.from(byte, "latin1").toString("hex").toUpperCase()}`,
  );
  // Up to 75 characters, and never a part of an escape.
  return (escaped.match(/.{1,75}(?<!=.?)/g) ?? []).join("=\r\n");
}
