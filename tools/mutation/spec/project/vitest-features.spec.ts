import { beforeAll, describe, expect, it } from "vitest";
import { mutateProject } from "../../src/index.js";
import { aProject } from "./a-project.js";

const only = (operator, code) => `// Stryker disable all\n// Stryker restore ${operator}\n${code}`;
const add = only("ArithmeticOperator", "export const add = (a, b) => a + b;");
const imports = 'import { expect, inject, it } from "vitest";\n';

const project = aProject({
  "vitest.config.js": `export default { test: {
    globalSetup: "./set-up.js",
    includeSource: ["src/beside.js"],
    onUnhandledError: ({ message }) => message !== "excused",
  } };`,

  "src/retried.js": only(
    "BooleanLiteral",
    "let isReady = true;\n// Stryker disable all\nexport const ask = () => [isReady, (isReady = 1)][0];",
  ),
  "spec/retried.spec.js": `${imports} import { ask } from "../src/retried.js"; let tries = 0;
    it("asks", { retry: 1 }, () => expect(ask()).toBeTruthy());
    it("passes at last", { retry: 2 }, () => expect(++tries).toBe(2));`,

  "src/queried.js": add,
  "spec/queried.spec.js": `${imports} import text from "../src/queried.js?raw";
    it("adds", async () => expect((await import("../src/queried.js?again")).add(2, 3)).toBe(5));
    it("reads", () => expect(text).toBe(${JSON.stringify(add)}));`,

  "set-up.js": `import { add } from "./src/provided.js"; export default ({ provide }) => provide("sum", add(2, 3));`,
  "src/provided.js": `${add}\nexport const double = (a) => a * 2;`,
  "spec/provided.spec.js": `${imports} import { double } from "../src/provided.js";
    it("is given", () => expect([inject("sum"), double(4)]).toEqual([5, 8]));`,

  "src/beside.js": `export const add = (a, b) => a + b;
    if (import.meta.vitest) {
      const { expect, it } = import.meta.vitest;
      it("adds", () => { expect(add(2, 3)).toBe(5); });
    }`,

  "src/rejecting.js": only("StringLiteral", `export const reason = () => "excused";`),
  "spec/rejecting.spec.js": `${imports} import { reason } from "../src/rejecting.js";
    it("rejects", () => void Promise.reject(new Error(reason())));`,

  "src/child.js": add,
  "spec/child.spec.js": `${imports} import { execFileSync } from "node:child_process";
    const script = 'import("./src/child.js").then(({ add }) => console.log(add(2, 3) + ""))';
    it("adds elsewhere", () => expect(String(execFileSync(process.execPath, ["-e", script]))).toBe("5\\n"));`,
});

describe("a project that uses more of Vitest", () => {
  let run;
  beforeAll(async () => void (run = await project.mutated()), 600_000);

  it("should count a test that passes on a retry as passed", () => {
    expect(run.verdicts("src/retried.js")).toEqual(["false: Survived"]);
  });

  it("should mutate a module that is imported with a query, and not its raw text", () => {
    expect(run.verdicts("src/queried.js")).toEqual(["a - b: Killed"]);
  });

  it("should say that no mutant is on in the globalSetup, and judge that file's others", () => {
    expect(run.verdicts("src/provided.js")).toEqual(["a - b: NoCoverage", "a / 2: Killed"]);
    expect(run.notes).toContainEqual(expect.stringContaining("The globalSetup runs src/provided.js once"));
  });

  it("should say that no mutant is on in a child process", () => {
    expect(run.verdicts("src/child.js")).toEqual(["a - b: NoCoverage"]);
    expect(run.notes).toContainEqual(expect.stringContaining("can start processes"));
  });

  it("should let `onUnhandledError` decide", () => {
    expect(run.verdicts("src/rejecting.js")).toEqual(['"": Killed']);
  });

  it("should leave tests in the source unmutated", async () => {
    const { report } = await mutateProject(project.root, { operators: "protocol", workers: 1 });

    expect(run.verdicts("src/beside.js")).toEqual(["() => undefined: Killed", "a - b: Killed"]);
    expect(report.files["src/beside.js"]).toBeUndefined();
  });
});

it("should not kill a mutant with an error that an earlier one left in the thread pool", async () => {
  const leaky = aProject({
    "src/a.js": `// Stryker disable all
      import { pbkdf2 } from "node:crypto";
      const failLater = () => pbkdf2("a", "b", 1500000, 8, "sha1", () => Promise.reject(new Error("late")));
      // Stryker restore BooleanLiteral
      export const leak = () => void (false && failLater());`,
    "src/b.js": only("StringLiteral", `export const words = () => [${Array(12).fill('"a"')}];`),
    "spec/a.spec.js": `${imports} import { leak } from "../src/a.js"; it("starts", leak);`,
    "spec/b.spec.js": `${imports} import { words } from "../src/b.js";
      it("waits", () => new Promise((wake) => setTimeout(wake, 30, words())));`,
  });

  const { verdicts } = await leaky.mutated();

  expect(verdicts("src/b.js")).toEqual(Array(12).fill('"": Survived'));
});
