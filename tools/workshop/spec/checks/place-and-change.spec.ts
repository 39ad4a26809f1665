import { expect, it } from "vitest";
import { placeAndChange } from "../../src/checks/open/mutant-findings.js";
import { withoutDisabling } from "../../src/checks/running/stryker-comments.js";

it("should show a mutant whose code has a comment that would switch it off", () => {
  const text = "function ring() {\n  // Stryker disable all\n  bell();\n}";
  const original = withoutDisabling(text).slice(text.indexOf("{"));
  const location = { start: { line: 1, column: 17 }, end: { line: 4, column: 2 } };

  const { detail } = placeAndChange({ file: "a.ts", location, original, replacement: "{}" }, { "a.ts": text });

  expect(detail).toMatch(/^- +bell\(\);$[^]*^\+ function ring\(\) \{\}$/m);
});
