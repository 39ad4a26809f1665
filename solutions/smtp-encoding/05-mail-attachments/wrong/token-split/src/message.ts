import { base64, quotedPrintable } from "./given/encodings.js";
import { headersOf } from "./given/headers.js";
import type { Mail } from "./given/mail.js";
import type { Tokens } from "./given/tokens.js";
export const messageOf = (mail: Mail, tokens: Tokens): string => write(mail, tokens.next());
function write(mail: Mail, b: string): string {
  let out = `${headersOf(mail).join("\r\n")}\r\nContent-Type: multipart/mixed; boundary="${b}"\r\n\r\n`;
  for (const a of [
    { name: null, type: "text/plain; charset=utf-8", content: Buffer.from(mail.text) },
    ...mail.attachments,
  ]) {
    out += `--${b}\r\nContent-Type: ${a.type}`;
    if (a.name !== null) {
      for (const key of ["name", "filename"]) {
        if (key === "filename") out += "\r\nContent-Disposition: attachment";
        if (/^[\w .-]{1,60}$/.test(a.name)) out += `;\r\n ${key}="${a.name}"`;
        else
          Buffer.from(a.name)
            .toString("hex")
            .toUpperCase()
            .replace(/../g, "%$&")
            .match(/.{1,48}/g)!
            .forEach((p, i) => {
              out += `;\r\n ${key}*${i}*=${i === 0 ? "utf-8''" : ""}${p}`;
            });
      }
    }
    const raw = Buffer.from(a.content).toString("latin1"),
      q = quotedPrintable.encode(a.content),
      s = base64.encode(a.content);
    out += "\r\nContent-Transfer-Encoding: ";
    if (raw.split("\r\n").every((line) => /^[ -~]{0,76}$/.test(line))) out += `7bit\r\n\r\n${raw}\r\n`;
    else if (q.length <= s.length) out += `quoted-printable\r\n\r\n${q}\r\n`;
    else out += `base64\r\n\r\n${s}\r\n`;
  }
  return `${out}--${b}--\r\n`;
}
