import { describe, expect, it } from "vitest";
import { placeAndChange } from "../../src/checks/open/mutant-findings.js";

describe("The change of a mutant", () => {
  it("should be shown even at the end of a long block", () => {
    const original = "for (const a of b) {\n  one();\n  two();\n  three();\n}";
    const mutant = {
      file: "src/a.ts",
      location: { start: { line: 1, column: 1 }, end: { line: 5, column: 2 } },
      original,
      replacement: original.replace("\n}", "\n  break;\n}"),
    };

    const { detail } = placeAndChange(mutant, { "src/a.ts": original });

    expect(detail.split("\n")).toEqual(["- …", "-   three();", "- }", "+ …", "+   three();", "+   break;", "+ }"]);
  });
});
