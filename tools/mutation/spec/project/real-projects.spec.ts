import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { beforeAll, describe, expect, it } from "vitest";
import { aProject, library } from "./a-project.js";

const only = (operator, code) => `// Stryker disable all\n// Stryker restore ${operator}\n${code}`;
const add = only("ArithmeticOperator", "export const add = (a, b) => a + b;");
/** Its one mutant changes nothing, so only state from another run could kill it. */
const same = only("ArithmeticOperator", "export const same = (a) => a + 0;");
const pair = (name, code, spec) => ({
  [`src/${name}.js`]: code,
  [`spec/${name}.spec.js`]: `import * as code from "../src/${name}.js";\n${spec}`,
});

const project = aProject(
  {
    "vitest.config.js": "export default { test: { globals: true } };",

    ...library(
      "words",
      "export const settings = {}; export const configure = (more) => Object.assign(settings, more);",
    ),
    ...pair(
      "configured",
      only("ObjectLiteral", `import { configure } from "words"; export const setUp = () => configure({ polite: 1 });`),
      `it("is polite", () => expect(code.setUp().polite).toBe(1));`,
    ),
    ...pair(
      "built-ins",
      only(
        "BlockStatement",
        `export function teachNumbers() { BigInt.prototype.toJSON = () => "big"; }
        export function teachQueries() { URLSearchParams.prototype.toJSON = () => "query"; }`,
      ),
      `code.teachNumbers(); code.teachQueries();
      it("encodes", () => expect(JSON.stringify([1n, new URLSearchParams()])).toBe('["big","query"]'));`,
    ),

    ...library(
      "screens",
      `export const screen = document.body; export const shown = [];
      afterEach(() => void shown.splice(0));
      expect.addSnapshotSerializer({ test: (value) => value === screen, serialize: () => "the screen" });`,
    ),
    ...pair(
      "screens",
      same,
      `// @vitest-${"environment"} jsdom
      import { screen, shown } from "screens";
      Object.defineProperty(window, "matchMedia", { writable: true, value: () => {} });
      it.each([1, 2])("is cleaned up after", (n) => expect(shown.push(code.same(n))).toBe(1));
      it("finds a clear window", () => {
        expect(screen === document.body).toBe(true);
        expect(screen).toMatchInlineSnapshot("the screen");
        const found = [screen.outerHTML, document.title, document.cookie, localStorage.length, innerWidth, location.hash];
        expect(found).toEqual(["<body></body>", "", "", 0, 1024, ""]);
        expect(document.dispatchEvent(new Event("ask", { cancelable: true }))).toBe(true);
        document.addEventListener("ask", (event) => event.preventDefault());
        screen.append(code.same(1));
        screen.className = document.title = document.cookie = location.hash = "left";
        localStorage.setItem("left", "behind");
        window.innerWidth = 1;
      });`,
    ),

    ...pair(
      "context",
      add,
      `it("uses what Vitest gives it", async ({ annotate }) => {
        await annotate("a remark");
        expect([process.argv.slice(2), new Error().stack.split("\\n")[1], code.add(2, 3)]).toEqual([[], expect.stringContaining("spec.js:4:"), 5]);
      });`,
    ),
    ...pair(
      "text",
      only(
        "ArithmeticOperator",
        "export function sent(a) { return a * 2; }\nexport function unused(a) { return a - 1; }",
      ),
      `it("runs its text elsewhere", () => expect(new Function("return " + code.sent)()(3)).toBe(6));
      it("has no more text than was written", () => expect(String(code.sent).length).toBeLessThan(50));`,
    ),

    ...pair("table", only("ArrayDeclaration", "export const rows = [1];"), `it.each(code.rows)("row %i", () => {});`),
    ...pair("skipped", only("BooleanLiteral", "export const on = true;"), `it.runIf(code.on)("runs", () => {});`),

    "spec/database.spec.js": `it("needs a database", () => expect(process.env.NO_SUCH_DATABASE).toBeDefined());`,
    "spec/end-to-end.spec.js": `import "node:child_process"; it("needs a server", () => expect(0).toBe(1));`,
    "spec/empty.spec.js": "// it('will come');",
    ".stryker-tmp/sandbox/a.spec.js": `import "../../src/table.js"; it("is a stale copy", () => expect(0).toBe(1));`,

    "out/kept.txt": "from before",
    ...pair(
      "files",
      only(
        "BooleanLiteral",
        `import fs from "node:fs";
        export function save(isDraft = false, isBlank = false) {
          fs.writeFileSync("out/report.txt", isBlank ? "" : "right");
          // Stryker disable all
          if (!isDraft) return;
          fs.mkdirSync("out/drafts/new", { recursive: true });
          fs.writeFileSync(fs.mkdtempSync("out/draft-") + "/one.txt", "");
        }`,
      ),
      `it("saves", () => code.save());`,
    ),
  },
  ["vitest", "jsdom"],
);

let run;
beforeAll(async () => void (run = await project.mutated()), 600_000);

describe("state that outlives a run", () => {
  it("should not let a mutant survive on what a library has kept", () => {
    expect(run.verdicts("src/configured.js")).toEqual(["{}: Killed"]);
  });

  it("should not let a mutant survive on what a built-in has kept", () => {
    expect(run.verdicts("src/built-ins.js")).toEqual(["{}: Killed", "{}: Killed"]);
  });

  it("should give a library that holds the document its hooks and a clear window in each run", () => {
    expect(run.verdicts("src/screens.js")).toEqual(["a - 0: Survived"]);
  });

  it("should leave the files as correct code does", () => {
    expect(run.verdicts("src/files.js")).toEqual(["true: Survived", "true: Survived"]);
    expect(readdirSync(path.join(project.root, "out")).sort()).toEqual(["kept.txt", "report.txt"]);
    expect(readFileSync(path.join(project.root, "out/report.txt"), "utf8")).toBe("right");
  });
});

describe("what is green in `vitest run`", () => {
  it("should run when it reads its arguments and its stack, and annotates", () => {
    expect(run.verdicts("src/context.js")).toEqual(["a - b: Killed"]);
  });

  it("should run when it depends on the text of a function", () => {
    expect(run.verdicts("src/text.js")).toEqual(["a / 2: Killed", "a + 1: NoCoverage"]);
  });
});

it("should give the verdict of `vitest run` to a mutant that removes or skips every test", () => {
  expect([...run.verdicts("src/table.js"), ...run.verdicts("src/skipped.js")]).toEqual([
    "[]: Killed",
    "false: Survived",
  ]);
});

it("should run only related specs, keep them all warm, and name those that it leaves out", () => {
  expect(run.notes).toEqual([
    expect.stringMatching(/^spec\/empty.spec.js is left out: it holds no test/),
    expect.stringMatching(/^spec\/end-to-end.spec.js is left out: it fails, and runs no mutated code/),
    expect.stringMatching(/^spec\/text.spec.js fails once the code holds mutants/),
  ]);
});
