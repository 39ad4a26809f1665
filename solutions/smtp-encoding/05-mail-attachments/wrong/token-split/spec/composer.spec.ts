import { describe, expect, it } from "vitest";
import { CountingTokens } from "../src/given/tokens.js";
import { createComposer } from "../src/index.js";
import { readBack } from "./read-back.js";

describe("The composer", () => {
  it("should write a mail that a mail program can read", async () => {
    // GIVEN
    const attachments = [{ name: "plan.png", type: "image/png", content: Buffer.from([137, 80, 78, 71]) }];
    const mail = { from: "ann@example.com", to: "bob@example.com", subject: "Plan", text: "Hello", attachments };

    // WHEN
    const message = createComposer({ tokens: new CountingTokens() }).compose(mail);

    // THEN
    expect(await readBack(message)).toMatchObject({ subject: "Plan", text: "Hello", attachments });
  });
});
