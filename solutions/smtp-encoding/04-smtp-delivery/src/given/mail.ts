import libmime from "libmime";
import type { Encoding } from "./encodings.js";

export interface Mail {
  readonly from: string;
  readonly to: readonly string[];
  readonly subject: string;
  readonly date: Date;
  readonly text: string;
}

/** The lines of the mail's headers, without their CRLFs. The mail's values are trusted to hold no line break. */
export function headersOf(mail: Mail, encoding: Encoding): string[] {
  return [
    `From: ${mail.from}`,
    `To: ${mail.to.join(", ")}`,
    `Subject: ${libmime.encodeWords(mail.subject, "B", 52)}`,
    `Date: ${mail.date.toUTCString().replace("GMT", "+0000")}`,
    "MIME-Version: 1.0",
    "Content-Type: text/plain; charset=utf-8",
    `Content-Transfer-Encoding: ${encoding.name}`,
  ].flatMap((header) => libmime.foldLines(header, 76).split("\r\n"));
}
