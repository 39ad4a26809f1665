import { Any } from "@redbar/testkit";
import { describe, expect, it } from "vitest";
import { base64, quotedPrintable, SmtpClient } from "../src/index.js";
import { startLoopbackServer } from "./loopback-server.js";
import { aMail, anyAddress } from "./mails.js";

describe("With a real server", () => {
  it.each([quotedPrintable, base64])(
    "should deliver any script and dots intact in $name (rules 2, 3, 4)",
    async (encoding) => {
      // GIVEN
      const { server, inbox } = await startLoopbackServer();
      const mail = aMail({
        to: Any.arrayOf(anyAddress),
        subject: "Zażółć gęślą jaźń, ご注文ありがとうございます 🎉",
        text: `.Zażółć gęślą jaźń\n.\n..\n${"ご注文ありがとうございます。".repeat(5)}\n.🎉 \n`,
      });

      // WHEN
      await new SmtpClient("shop.example.com", server, encoding).deliver(mail);

      // THEN
      expect(inbox).toEqual([{ recipients: mail.to, subject: mail.subject, text: mail.text }]);
    },
  );

  it("should deliver to no one when one recipient is refused (rule 5)", async () => {
    // GIVEN
    const { server, inbox } = await startLoopbackServer();
    const mail = aMail({ to: [anyAddress(), "nobody@example.com"] });

    // WHEN
    const delivery = new SmtpClient("shop.example.com", server, base64).deliver(mail);

    // THEN
    await expect(delivery).rejects.toMatchObject({ code: 550 });
    expect(inbox).toEqual([]);
  });
});
