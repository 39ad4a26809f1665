import { expect, it } from "vitest";
import { importCaseRemedy } from "../../src/checks/findings/import-case.js";

const remedyFor = (specifier) =>
  importCaseRemedy({ "src/index.ts": "" }, "spec/a.spec.ts", `Cannot find module '${specifier}' or its types.`);

it("should say how to write an import that is in the wrong letter case", () => {
  expect(remedyFor("../Src/Index.js")).toContain('Write "../src/index.js".');
  expect(remedyFor("../src/other.js")).toBeUndefined();
});
