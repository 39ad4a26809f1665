import type { Encoding } from "./given/encodings.js";
import type { Attachment } from "./given/mail.js";
import type { Parts } from "./multipart-composer.js";
import { parameter } from "./parameter.js";

export class MimeParts implements Parts {
  constructor(private readonly encodingFor: (content: Uint8Array) => Encoding) {}

  forText(text: string): string[] {
    return ["Content-Type: text/plain; charset=utf-8", ...this.encoded(Buffer.from(text))];
  }

  forAttachment({ name, type, content }: Attachment): string[] {
    return [
      `Content-Type: ${type};`,
      parameter("name", name),
      "Content-Disposition: attachment;",
      parameter("filename", name),
      ...this.encoded(content),
    ];
  }

  private encoded(content: Uint8Array): string[] {
    const encoding = this.encodingFor(content);
    return [`Content-Transfer-Encoding: ${encoding.name}`, "", encoding.encode(content)];
  }
}
