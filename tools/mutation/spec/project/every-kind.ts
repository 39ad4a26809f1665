const only = (operator: string, code: string) => `// Stryker disable all\n// Stryker restore ${operator}\n${code}`;
const add = only("ArithmeticOperator", "export const add = (a, b) => a + b;");

/** A project with a mutant for each way in which a run can end, and for each way in which code can be loaded. */
export const everyKind = {
  "vitest.config.js": `export default { test: { globalSetup: "./global.js", projects: [
    { test: { name: "main", globals: true, include: ["spec/*.js"], setupFiles: "./set-up.js" } },
  ] } };`,
  "global.js": `export default (project) => project.provide("five", 5);`,
  "set-up.js": `import { inject } from "vitest"; globalThis.five = inject("five");`,

  "src/sums.ts": only(
    "ArithmeticOperator",
    `export const checked = (a: number) => a + 3;
    export const unchecked = (a: number) => a * 3;
    export const unused = (a: number) => a - 3;
    export const snapped = (a: number) => a / 2;`,
  ),
  "spec/sums.js": `import { checked, snapped, unchecked } from "../src/sums.js";
    it("runs", () => void unchecked(checked(1)));
    describe("inside", () => { it.skip("waits", () => {}); it("checks", () => expect(checked(2)).toBe(five)); });
    it("snaps", () => { expect(snapped(4)).toMatchInlineSnapshot("2"); expect("unwritten").toMatchSnapshot(); });`,

  "src/endings.js": only(
    "BooleanLiteral",
    `const is = { sound: true, handled: true, finite: true };
    // Stryker disable all
    if (!is.sound) throw new Error("unsound");
    export const reject = () => void (is.handled || Promise.reject(new Error("lost")));
    export function loop() { while (!is.finite); }
    // Stryker restore UpdateOperator
    export function count() { for (let i = 0; i < 3; i++); }`,
  ),
  "spec/endings.js": `import { count, loop, reject } from "../src/endings.js";
    it("rejects", reject); it("counts", count); it("ends", () => loop());`,

  "src/required.cjs": only("ArithmeticOperator", "exports.add = (a, b) => a + b;"),
  "src/mocked.js": `import { rate } from "../rate.js";\n${add}\nexport const price = () => add(rate(), 1);`,
  "rate.js": "export const rate = () => 0;",
  "spec/loading.js": `import { price } from "../src/mocked.js";
    vi.mock("../rate.js", () => ({ rate: () => 4 }));
    it("mocks", () => expect(price()).toBe(five));
    it("requires", () => expect(require("../src/required.cjs").add(2, 3)).toBe(five));`,
};

export const everyVerdict = {
  "src/endings.js": ["false: Killed", "false: Killed", "false: Timeout", "i--: Timeout"],
  "src/mocked.js": ["a - b: Killed"],
  "src/required.cjs": ["a - b: Killed"],
  "src/sums.ts": ["a - 3: Killed", "a / 3: Survived", "a + 3: NoCoverage", "a * 2: Killed"],
};
