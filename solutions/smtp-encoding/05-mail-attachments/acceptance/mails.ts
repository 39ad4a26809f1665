import { simpleParser, type StructuredHeader } from "mailparser";
import type { Attachment, Mail } from "../src/given/mail.js";

export function mailWith(parts: Partial<Mail>): Mail {
  return { from: "ann@example.com", to: "bob@example.com", subject: "Plan", text: "Hello", attachments: [], ...parts };
}

export function file(name: string, content: string | Uint8Array = "x", type = "image/png"): Attachment {
  return { name, type, content: Uint8Array.from(Buffer.from(content)) };
}

export async function parsed(message: string) {
  const {
    subject,
    text = "",
    attachments,
  } = await simpleParser(message, { skipTextToHtml: true, skipImageLinks: true });
  const headers = attachments.map(({ headers }) => ({
    type: headers.get("content-type") as StructuredHeader | undefined,
    disposition: headers.get("content-disposition") as StructuredHeader | undefined,
  }));
  return {
    subject,
    text,
    kinds: headers.map(({ type, disposition }) => [type?.value, disposition?.value]),
    names: headers.map(({ type, disposition }) => [type?.params.name, disposition?.params.filename]),
    contents: attachments.map(({ content }) => Uint8Array.from(content)),
  };
}

export function illegalLinesIn(message: string): string[] {
  return message.split("\r\n").filter((line) => !/^[ -~]{0,78}$/.test(line));
}

export function encodingsIn(message: string): string[] {
  return message.toLowerCase().match(/(?<=^content-transfer-encoding:\s*)[\w-]+/gm) ?? [];
}

/** The pieces of encoded names that do not have the form of rule 7. */
export function illegalPiecesIn(message: string): string[] {
  const legal = /^((\*0)?\*=(utf|UTF)-8''|\*[1-9]\d*\*=)(%[\dA-F]{2}|[\w.-])*$/;
  return (message.match(/(?<=name)\*[^;\r]*/g) ?? []).filter((piece) => !legal.test(piece));
}
