import { describe, expect, it } from "vitest";
import { LabelRule, LONGEST_LABEL } from "../src/label-rule.js";

describe("LabelRule", () => {
  it("should allow 8 characters at most", () => {
    expect(LONGEST_LABEL).toBe(8);
  });

  it.each(["A", "Z09", "A".repeat(LONGEST_LABEL)])("should accept %j", (label) => {
    expect(new LabelRule().reasonToRefuse(label)).toBeUndefined();
  });

  it("should refuse an empty label", () => {
    expect(new LabelRule().reasonToRefuse("")).toBe("empty");
  });

  it.each(["A", "?"])("should refuse one %j too many as too long", (character) => {
    expect(new LabelRule().reasonToRefuse(character.repeat(LONGEST_LABEL + 1))).toBe("too-long");
  });

  it.each(["aB", "A B", "AÄ"])("should find the bad character in %j", (label) => {
    expect(new LabelRule().reasonToRefuse(label)).toBe("bad-character");
  });
});
