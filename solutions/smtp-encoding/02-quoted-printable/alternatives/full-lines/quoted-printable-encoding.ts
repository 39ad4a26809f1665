import type { Encoding } from "./given/encoding.js";

export class QuotedPrintableEncoding implements Encoding {
  readonly name: string = "quoted-printable";

  encode(text: string): string {
    return text.split(/\r?\n/).map(encodeLine).join("\r\n");
  }
}

function encodeLine(line: string): string {
  let rest = Array.from(Buffer.from(line), literalOrEscape).join("");
  let output = "";
  while (rest.length > 76) {
    const lastEscape = rest.lastIndexOf("=", 74);
    const cut = lastEscape > 72 ? lastEscape : 75;
    output += `${rest.slice(0, cut)}=\r\n`;
    rest = rest.slice(cut);
  }
  // A soft break protects trailing white space as well as an escape does.
  if (!/[\t ]$/.test(rest)) return output + rest;
  return `${output}${rest.slice(0, -1)}${rest.length === 76 ? "=\r\n" : ""}${rest.slice(-1)}=\r\n`;
}

function literalOrEscape(byte: number): string {
  const isLiteral = byte === 9 || (byte >= 32 && byte <= 126 && byte !== 61);
  return isLiteral ? String.fromCharCode(byte) : `=${byte.toString(16).toUpperCase().padStart(2, "0")}`;
}
