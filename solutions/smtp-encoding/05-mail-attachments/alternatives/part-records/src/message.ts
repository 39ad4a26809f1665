import { headersOf } from "./given/headers.js";
import type { Mail } from "./given/mail.js";
import { headerWith } from "./header.js";
import { type Part, written } from "./part.js";

export function messageOf(mail: Mail, boundary: string): string {
  const head = [`Content-Type: multipart/mixed;\r\n boundary=${boundary}`, ...headersOf(mail)].join("\r\n");
  const body = partsOf(mail).map((part) => `--${boundary}\r\n${written(part)}\r\n`);
  return `${head}\r\n\r\n${body.join("")}--${boundary}--\r\n`;
}

function partsOf({ text, attachments }: Mail): Part[] {
  return [
    { headers: ['Content-Type: text/plain; charset="UTF-8"'], content: Buffer.from(text) },
    ...attachments.map(({ name, type, content }) => ({
      headers: [
        headerWith("Content-Disposition: attachment", "filename", name),
        headerWith(`Content-Type: ${type}`, "name", name),
      ],
      content,
    })),
  ];
}
