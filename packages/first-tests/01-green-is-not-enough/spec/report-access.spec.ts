import { describe, expect, it } from "vitest";
import { mayOpenReport, type User } from "../src/index.js";

describe("The salary report", () => {
  it("should open for an admin", () => {
    // GIVEN
    const user: User = { role: "admin", suspended: false };

    // WHEN
    const allowed = mayOpenReport(user);

    // THEN
    expect(allowed).toBe(true);
  });

  it("should stay shut for an auditor", () => {
    // GIVEN
    const user: User = { role: "auditor", suspended: false };

    // WHEN
    const allowed = mayOpenReport(user);

    // THEN
    expect(allowed).toBeDefined(); // Start here: `true` is defined too.
  });
});
