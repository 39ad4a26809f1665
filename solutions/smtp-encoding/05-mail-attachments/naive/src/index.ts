import { base64, quotedPrintable } from "./given/encodings.js";
import { headersOf } from "./given/headers.js";
import type { Composer } from "./given/mail.js";
import type { Tokens } from "./given/tokens.js";

function nameLines(key: string, name: string): string {
  if (/^[\w .-]{1,60}$/.test(name)) return ` ${key}="${name}"`;
  const bytes = [...Buffer.from(name)].map((byte) => `%${byte.toString(16).toUpperCase().padStart(2, "0")}`);
  const pieces = [];
  for (let number = 0; number * 18 < bytes.length; number++) {
    const piece = bytes.slice(number * 18, (number + 1) * 18).join("");
    pieces.push(` ${key}*${number}*=${number === 0 ? "utf-8''" : ""}${piece}`);
  }
  return pieces.join(";\r\n");
}

function bodyLines(content: Uint8Array): string[] {
  const text = Buffer.from(content).toString();
  if (text.split("\r\n").every((line) => /^[ -~]{0,76}$/.test(line))) {
    return ["Content-Transfer-Encoding: 7bit", "", text];
  }
  const [quoted, inBase64] = [quotedPrintable.encode(content), base64.encode(content)];
  if (quoted.length <= inBase64.length) return ["Content-Transfer-Encoding: quoted-printable", "", quoted];
  return ["Content-Transfer-Encoding: base64", "", inBase64];
}

export function createComposer({ tokens }: { tokens: Tokens }): Composer {
  return {
    compose(mail) {
      const boundary = tokens.next();
      const lines = [...headersOf(mail), `Content-Type: multipart/mixed; boundary="${boundary}"`, ""];
      lines.push(`--${boundary}`, "Content-Type: text/plain; charset=utf-8");
      lines.push(...bodyLines(Buffer.from(mail.text)));
      for (const { name, type, content } of mail.attachments) {
        lines.push(`--${boundary}`, `Content-Type: ${type};`, nameLines("name", name));
        lines.push("Content-Disposition: attachment;", nameLines("filename", name));
        lines.push(...bodyLines(content));
      }
      return [...lines, `--${boundary}--`, ""].join("\r\n");
    },
  };
}
