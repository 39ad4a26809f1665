import { Any } from "@redbar/testkit";
import { describe, expect, it } from "vitest";
import { quotedPrintable, SmtpClient } from "../src/index.js";
import { aMail } from "./mails.js";
import { ScriptedServer } from "./scripted-server.js";

describe("SmtpClient", () => {
  it("should introduce itself once it has been greeted", async () => {
    // GIVEN
    const server = new ScriptedServer({ greeting: ["220 Welcome"] });
    const name = Any.string();

    // WHEN
    await new SmtpClient(name, server, quotedPrintable).deliver(aMail());

    // THEN
    expect(server.transcript.slice(0, 3)).toEqual(["connect", "S: 220 Welcome", `C: EHLO ${name}`]);
  });
});
