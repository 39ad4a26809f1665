import type { Encoding } from "./given/encodings.js";
import { headersOf, type Mail } from "./given/mail.js";

const CRLF = "\r\n";

/** What follows the DATA command, up to and including the dot that ends it. */
export function mailData(mail: Mail, encoding: Encoding): string {
  const message = [...headersOf(mail, encoding), "", encoding.encode(mail.text)].join(CRLF);
  const wholeLines = message.endsWith(CRLF) ? message : message + CRLF;
  return `${dotStuffed(wholeLines)}.`;
}

/** RFC 5321, section 4.5.2: no line of the message may be mistaken for its end. */
function dotStuffed(lines: string): string {
  return lines.replace(/^\./gm, "..");
}
