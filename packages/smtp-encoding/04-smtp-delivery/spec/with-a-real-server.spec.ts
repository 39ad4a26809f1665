import { describe, expect, it } from "vitest";
import { quotedPrintable, SmtpClient } from "../src/index.js";
import { startLoopbackServer } from "./loopback-server.js";
import { aMail } from "./mails.js";

describe("SmtpClient", () => {
  it("should deliver a mail to a real server", async () => {
    // GIVEN
    const { server, inbox } = await startLoopbackServer();
    const mail = aMail({ text: "Dziękujemy za zamówienie.\n" });

    // WHEN
    await new SmtpClient("shop.example.com", server, quotedPrintable).deliver(mail);

    // THEN
    expect(inbox).toEqual([{ recipients: mail.to, subject: mail.subject, text: mail.text }]);
  });
});
