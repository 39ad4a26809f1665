import type { Mail } from "./mail.js";

/** The lines of the headers that every mail has, without their CRLFs. */
export function headersOf({ from, to, subject }: Mail): string[] {
  // Nine characters are at most 36 bytes, so each word fits on a line.
  const [first = "", ...rest] = (subject.match(/.{1,9}/gsu) ?? []).map(encodedWord);
  return [`From: ${from}`, `To: ${to}`, `Subject: ${first}`, ...rest.map((word) => ` ${word}`), "MIME-Version: 1.0"];
}

function encodedWord(text: string): string {
  return `=?UTF-8?B?${Buffer.from(text).toString("base64")}?=`;
}
