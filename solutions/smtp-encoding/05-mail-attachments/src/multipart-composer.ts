import { headersOf } from "./given/headers.js";
import type { Attachment, Composer, Mail } from "./given/mail.js";
import type { Tokens } from "./given/tokens.js";

/** Each gives the lines of one part. */
export interface Parts {
  forText(text: string): string[];
  forAttachment(attachment: Attachment): string[];
}

export class MultipartComposer implements Composer {
  constructor(
    private readonly tokens: Tokens,
    private readonly parts: Parts,
  ) {}

  compose(mail: Mail): string {
    const boundary = this.tokens.next();
    const parts = [this.parts.forText(mail.text), ...mail.attachments.map((each) => this.parts.forAttachment(each))];
    const lines = [
      ...headersOf(mail),
      `Content-Type: multipart/mixed; boundary="${boundary}"`,
      "",
      ...parts.flatMap((part) => [`--${boundary}`, ...part]),
      `--${boundary}--`,
    ];
    return lines.map((line) => `${line}\r\n`).join("");
  }
}
