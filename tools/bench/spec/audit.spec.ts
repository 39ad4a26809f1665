import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import { beforeAll, describe, expect, it } from "vitest";
import { checkout } from "../src/checkout.js";
import { findingsOf, judgeSolutions } from "../src/mutation/audit.js";
import { inScratchProject } from "../src/projects/scratch-project.js";

const folder = "solutions/topic/01-exercise";
const configs = ["stryker.conf.js", "vitest.solutions.config.js"];
const workshop = {
  ...Object.fromEntries(configs.map((file) => [file, readFileSync(path.join(checkout, file), "utf8")])),
  "package.json": '{ "type": "module" }',
  [`${folder}/src/given/kit.ts`]: "export const given = 1 + 1;",
  [`${folder}/alternatives/other/index.ts`]: "export const other = 1 + 1;",
  [`${folder}/src/index.ts`]: [
    'export const padding = " ".repeat(1 - 1);',
    "export const unchecked = 2 * 3;",
    "export const moody = 4 / 2;",
    "export const onImport = Math.PI.toFixed(1 + 2);",
  ].join("\n"),
  [`${folder}/spec/index.spec.ts`]: `
    import { expect, it } from "vitest";
    import { moody, padding } from "../src/index.js";
    it("pads", () => expect(padding).toBe(""));
    it("looks only under Stryker", () => void (process.env.STRYKER_MUTATOR_WORKER && expect(moody).toBe(2)));`,
};
const excused = [{ operator: "StringLiteral", code: '" "', file: "src/index.ts", reason: "It is repeated no times." }];

describe("an audit of the solutions", () => {
  let verdicts, hasPage;
  beforeAll(() =>
    inScratchProject(workshop, async (root) => {
      verdicts = await judgeSolutions(root, [folder], false);
      hasPage = existsSync(path.join(root, "reports/mutation/mutation.html"));
    }),
  );
  const findingsOn = (line: number, excuses = []) =>
    findingsOf(
      verdicts.filter((each) => each.line === line),
      [{ folder, excused: excuses }],
    );

  it("should mutate the reference alone, and write the HTML report", () => {
    expect(verdicts.map(({ file }) => file)).toEqual(Array(5).fill(`${folder}/src/index.ts`));
    expect(hasPage).toBe(true);
  });

  it("should pass a survivor that has an excuse", () => {
    expect([findingsOn(1).passed, findingsOn(1, excused).passed]).toEqual([false, true]);
  });

  it("should fail on a survivor that has none", () => {
    const { passed, lines } = findingsOn(2, excused);

    expect(passed).toBe(false);
    expect(lines).toContain(`  ${folder}/src/index.ts:2 ArithmeticOperator: 2 * 3 → 2 / 3`);
  });

  it("should fail when the engines disagree", () => {
    const { passed, lines } = findingsOn(3);

    expect(passed).toBe(false);
    expect(lines.join("\n")).toContain("4 / 2 → 4 * 2\n    Stryker: Killed. Redbar: Survived.");
  });

  it("should have Stryker see a module that throws on import", () => {
    expect(findingsOn(4).passed).toBe(true);
  });

  it("should not pass on no mutants at all", () => {
    expect(findingsOn(5).passed).toBe(false);
  });
});
