import { describe, expect, it } from "vitest";
import { CountingTokens } from "../src/given/tokens.js";
import { createComposer } from "../src/index.js";
import { forAllMails, illegalLinesIn } from "./mails.js";
import { readBack } from "./read-back.js";

const names = ["my plan_2-b.png", "a".repeat(60)];
const aComposer = (tokens = new CountingTokens()) => createComposer({ tokens });

describe("The composer", () => {
  it("should write a subject and a text that read back", () =>
    forAllMails(names, async (mail) => {
      const { subject, text } = await readBack(aComposer().compose(mail));

      expect([subject, text]).toEqual([mail.subject, mail.text.replaceAll("\r\n", "\n")]);
    }));

  it("should write attachments that read back, with their names in both headers", () =>
    forAllMails(names, async (mail) => {
      const { attachments } = await readBack(aComposer().compose(mail));

      expect(attachments).toEqual(
        mail.attachments.map((each) => ({ ...each, disposition: "attachment", nameInType: each.name })),
      );
    }));

  it("should write only short lines of ASCII", () =>
    forAllMails(names, (mail) => {
      expect(illegalLinesIn(aComposer().compose(mail))).toEqual([]);
    }));

  it("should close the message with its token", () =>
    forAllMails(names, (mail) => {
      const tokens = new CountingTokens();

      const message = aComposer(tokens).compose(mail);

      expect(message).toMatch(new RegExp(`\r\n--(${tokens.taken.join("|")})--\r\n$`));
    }));
});
