import { describe, expect, it } from "vitest";
import { aLibrary } from "./a-library.js";

describe("The return desk", () => {
  it("should charge a late reader once, and mail them the fee", async () => {
    // GIVEN
    const { desk, mail, annOwes } = aLibrary({ now: "2030-03-08T10:00:00Z" });

    // WHEN
    await desk.returnBook("l1");
    await desk.returnBook("l1");

    // THEN
    expect(annOwes()).toBe(180);
    expect(mail.sent).toMatchObject([{ rcpt: ["ann@example.com"], text: expect.stringMatching(/\b1\.40(?!\d)/) }]);
  });

  it("should have closed the loan by the time that it answers", async () => {
    // GIVEN
    const { desk } = aLibrary({ now: "2030-03-01T10:00:00Z" });
    await desk.returnBook("l1");

    // WHEN
    const answer = await desk.returnBook("l1");

    // THEN
    expect(answer).toBe("already-returned");
  });
});
