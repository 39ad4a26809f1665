import { Any } from "@redbar/testkit";
import fc from "fast-check";
import type { Mail } from "../src/given/mail.js";

const envelope = { from: "ann@example.com", to: "bob@example.com", subject: "Plan" };
const text = fc.string({ unit: fc.constantFrom("a", " ", "é", "\r\n", "--", "a".repeat(70)), minLength: 1 });
const content = fc.oneof(fc.uint8Array({ minLength: 1 }), text).map((each) => Buffer.from(each));

/**
 * Runs `check` on one mail that has all these names, and then on a few random ones. Only a few, since a check may
 * parse them.
 */
export function forAllMails(names: string[], check: (mail: Mail) => Promise<void> | void): Promise<void> {
  const attachment = fc.record({ name: fc.constantFrom(...names), type: fc.constant("text/csv"), content });
  const mails = fc.record({ text, attachments: fc.array(attachment, { maxLength: 2 }) });
  const attachments = names.map((name) => ({ name, type: "image/png", content: Buffer.from(Any.bytes()) }));
  return fc.assert(
    fc.asyncProperty(mails, async (parts) => check({ ...envelope, ...parts })),
    { examples: [[{ text: "Grüße", attachments }]], numRuns: 4, seed: Any.integer(), endOnFailure: true },
  );
}

export function illegalLinesIn(message: string): string[] {
  return message.split("\r\n").filter((line) => !/^[ -~]{0,78}$/.test(line));
}
