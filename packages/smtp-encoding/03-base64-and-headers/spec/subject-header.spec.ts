import { describe, expect, it } from "vitest";
import { subjectHeader } from "../src/index.js";
import { subjectIn } from "./reader.js";

describe("subjectHeader", () => {
  it("should be read back as the subject", () => {
    // GIVEN
    const subject = "ご注文";

    // WHEN
    const header = subjectHeader(subject);

    // THEN
    expect(subjectIn(header)).toBe(subject);
  });
});
