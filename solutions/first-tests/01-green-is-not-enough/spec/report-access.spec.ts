import { describe, expect, it } from "vitest";
import { mayOpenReport, type User } from "../src/index.js";

describe("The salary report", () => {
  it("should open for an admin (rule 1)", () => {
    // GIVEN
    const user: User = { role: "admin", suspended: false };

    // WHEN
    const allowed = mayOpenReport(user);

    // THEN
    expect(allowed).toBe(true);
  });

  it("should stay shut for an auditor (rule 2)", () => {
    // GIVEN
    const user: User = { role: "auditor", suspended: false };

    // WHEN
    const allowed = mayOpenReport(user);

    // THEN
    expect(allowed).toBe(false);
  });

  it("should stay shut for a suspended admin (rule 3)", () => {
    // GIVEN
    const user: User = { role: "admin", suspended: true };

    // WHEN
    const allowed = mayOpenReport(user);

    // THEN
    expect(allowed).toBe(false);
  });
});
