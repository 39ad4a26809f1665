import { describe, expect, it } from "vitest";
import { aLibrary } from "./a-library.js";

describe("The return desk", () => {
  it("should mail the reader who waits for the book (rule 8)", async () => {
    // GIVEN
    const { desk, mail } = aLibrary({ now: "2030-03-01T10:00:00Z", queue: ["r2"] });

    // WHEN
    await desk.returnBook("l1");

    // THEN
    expect(mail.sent).toMatchObject([{ rcpt: ["bob@example.com"], text: expect.stringContaining("b7") }]);
  });
});
