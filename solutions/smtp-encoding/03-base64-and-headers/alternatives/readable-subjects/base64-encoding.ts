import type { Encoding } from "./given/encoding.js";

export class Base64Encoding implements Encoding {
  readonly name: string = "base64";

  encode(text: string): string {
    const bytes = Buffer.from(text.split(/\r?\n/).join("\r\n"));
    let output = "";
    for (let start = 0; start < bytes.length; start += 48) {
      output += `${bytes.toString("base64", start, start + 48)}\r\n`;
    }
    return output;
  }
}
