import { readFileSync } from "node:fs";
import parser from "@typescript-eslint/parser";
import { Linter } from "eslint";
import { describe, expect, it } from "vitest";
import redbar, { designRules, exerciseConfig, rulesOfExercise, specSmells } from "../src/index.js";

const TYPESCRIPT = { files: ["**/*.ts"], languageOptions: { parser } };
const SMELLY = `it("should wait", () => { Date.now(); });`;
const TANGLED = `
  import { SqlStore } from "./sql-store.js";
  export class Payroll { run() { new SqlStore().save(); } }`;

function lint(text, config, file) {
  return new Linter()
    .verify(text, config, file)
    .map(({ ruleId, severity }) => `${severity === 2 ? "error" : "warn"} ${ruleId}`);
}

describe("The plugin on its own", () => {
  it("should find smells in JavaScript, with ESLint's own parser", () => {
    expect(lint(SMELLY, [redbar.configs.recommended], "shop.test.js")).toEqual([
      "warn redbar/no-assertion",
      "warn redbar/no-real-time",
    ]);
  });

  it("should leave other files alone", () => {
    expect(lint(SMELLY, [redbar.configs.recommended], "shop.js")).toEqual([]);
  });

  it("should judge design without type information", () => {
    expect(lint(TANGLED, [TYPESCRIPT, redbar.configs.design], "payroll.ts")).toEqual(["warn redbar/no-peer-creation"]);
  });

  it("should not judge the design of a spec", () => {
    expect(lint(TANGLED, [TYPESCRIPT, redbar.configs.design], "payroll.spec.ts")).toEqual([]);
  });

  it("should point at the right place in a file with a BOM and CRLF", () => {
    const messages = new Linter().verify(
      "\uFEFFlet a;\r\n  Date.now();\r\n",
      [redbar.configs.recommended],
      "a.test.js",
    );

    expect(messages).toMatchObject([{ line: 2, column: 3, endColumn: 11 }]);
  });

  it("should have each rule, and no other, in the manual", () => {
    const manual = readFileSync(new URL("../../../docs/eslint-plugin.md", import.meta.url), "utf8");

    expect([...manual.matchAll(/^\| `([a-z]+-[a-z-]+)` /gm)].map(([, name]) => name)).toEqual([
      ...specSmells,
      ...designRules,
      ...Object.keys(redbar.rules).filter((name) => ![...specSmells, ...designRules].includes(name)),
    ]);
  });
});

describe("An exercise's configuration", () => {
  const dir = "Ann [late]/01-payroll";
  const config = [
    TYPESCRIPT,
    ...exerciseConfig({ dir, design: { "no-peer-creation": true }, smells: ["no-real-time", "blinking"] }),
  ];

  it("should block on its own smells and on a worthless test, and advise on other smells", () => {
    const spec = `it("should wait", () => {\n Date.now();\n vi.mock("./shop.js"); });`;

    expect(lint(spec, config, `${dir}/spec/a.spec.ts`)).toEqual([
      "error redbar/no-assertion",
      "error redbar/no-real-time",
      "warn redbar/mock-only-peers",
    ]);
  });

  it("should put a demand on the spec, and give a smell its options without making it block", () => {
    const design = { "use-any": { types: ["Shop"] }, "too-many-mocks": { max: 1 } };

    const { src, spec } = rulesOfExercise({ design });

    expect(src).toEqual([]);
    expect(spec).toContainEqual({ name: "use-any", options: { types: ["Shop"] }, blocks: true });
    expect(spec).toContainEqual({ name: "too-many-mocks", options: { max: 1 }, blocks: false });
  });

  it("should leave a loose argument alone unless that is the lesson", () => {
    const spec = `it("should log", () => { expect(log.failed).toHaveBeenCalledWith(order, expect.anything()); });`;
    const withSmells = (smells) => lint(spec, [TYPESCRIPT, ...exerciseConfig({ dir: "", smells })], "spec/a.spec.ts");

    expect(withSmells([])).toEqual([]);
    expect(withSmells(["no-loose-matcher"])).toEqual(["error redbar/no-loose-matcher"]);
  });

  it("should block on its design rules", () => {
    expect(lint(TANGLED, config, `${dir}/src/payroll.ts`)).toEqual(["error redbar/no-peer-creation"]);
  });

  it.each([`${dir}/src/given/payroll.ts`, "02-other/src/payroll.ts"])("should not judge %s", (file) => {
    expect(lint(TANGLED, config, file)).toEqual([]);
  });

  it("should pass a rule its options", () => {
    const lenient = exerciseConfig({ dir: "", design: { "no-peer-creation": { allowIn: ["payroll.ts"] } } });

    expect(lint(TANGLED, [TYPESCRIPT, ...lenient], "src/payroll.ts")).toEqual([]);
  });

  it("should refuse a name that it does not know, and list those it does", () => {
    expect(() => exerciseConfig({ dir, design: { "no-new": true } })).toThrow(
      /design rule named "no-new".*no-peer-creation/,
    );
    expect(() => exerciseConfig({ dir, smells: ["sleepy"] })).toThrow(/spec smell named "sleepy".*no-real-time/);
  });
});
