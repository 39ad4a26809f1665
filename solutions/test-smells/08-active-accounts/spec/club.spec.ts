import { Any } from "@redbar/testkit";
import { describe, expect, it } from "vitest";
import { MemoryMailer } from "../src/given/mailer.js";
import { MemoryDirectory } from "../src/given/vendor/directory.js";
import { createClub } from "../src/index.js";
import { aRecord } from "./records.js";

describe("The club", () => {
  it("should serve the accounts of the directory", () => {
    // GIVEN
    const [first, second] = [aRecord({ wantsNews: true }), aRecord({ wantsNews: true })];
    const [mailer, text] = [new MemoryMailer(), Any.string()];
    const club = createClub({ directory: new MemoryDirectory([first, second]), mailer });

    // WHEN
    club.sendNews(text);

    // THEN
    expect(new Set(mailer.sent)).toEqual(
      new Set([first, second].map(({ contact }) => ({ address: contact.email.address, text }))),
    );
    expect(club.monthlyFee(first.team)).toBeGreaterThan(0);
    expect(club.signIn(first.id)).toBe("welcome");
  });
});
