import { describe, expect, it } from "vitest";
import { CountingTokens } from "../src/given/tokens.js";
import { createComposer } from "../src/index.js";
import { forAllMails, illegalLinesIn } from "./mails.js";
import { readBack } from "./read-back.js";

const names = ['Übersicht "März".pdf', "a;b\\", "a".repeat(100), "😀".repeat(50)];
const aComposer = () => createComposer({ tokens: new CountingTokens() });

describe("A name that is not plain (rule 7)", () => {
  it("should read back from both headers", () =>
    forAllMails(names, async (mail) => {
      const { attachments } = await readBack(aComposer().compose(mail));

      expect(attachments).toMatchObject(mail.attachments.map(({ name }) => ({ name, nameInType: name })));
    }));

  it("should leave the lines short and in ASCII", () =>
    forAllMails(names, (mail) => {
      expect(illegalLinesIn(aComposer().compose(mail))).toEqual([]);
    }));
});
