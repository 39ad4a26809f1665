import { beforeAll, describe, expect, it } from "vitest";
import { aProject, library } from "./a-project.js";

/** One mutant, which changes nothing. Only state from another run could kill it. */
const harmless = "// Stryker disable all\n// Stryker restore ArithmeticOperator\nexport const same = (a) => a + 0;";
const spec = (name: string, code: string) => ({
  [`src/${name}.ts`]: harmless,
  [`spec/${name}.spec.ts`]: `import { expect, it } from "vitest"; import { same } from "../src/${name}.js";\n${code}`,
});

const project = aProject(
  {
    ...library("models", `export const names = [];`),
    ...spec("state", `import { names } from "models"; it("registers", () => expect(names.push(same(1))).toBe(1));`),

    ...library("loader", `export const load = (url) => import(url);`),
    "src/plugin.js": harmless,
    "spec/plugin.spec.js": `import { expect, it } from "vitest"; import { load } from "loader";
      it("loads", async () => expect((await load(new URL("../src/plugin.js", import.meta.url).href)).same("1")).toBe("10"));`,

    ...spec(
      "window",
      `// @vitest-${"environment"} jsdom
      it("finds a new window", () => {
        expect([document.body.innerHTML, localStorage.length, window.innerWidth, same(1)]).toEqual(["", 0, 1024, 1]);
        customElements.define("only-once", class extends HTMLElement {});
        document.body.append("left behind");
        localStorage.setItem("left", "behind");
        window.innerWidth = 1;
      });`,
    ),
  },
  ["vitest", "jsdom"],
);

let run: Awaited<ReturnType<typeof project.mutated>>;
beforeAll(async () => void (run = await project.mutated()), 600_000);

describe("state that a warm worker could carry over", () => {
  it("should be isolated when a library keeps it", () => {
    expect(run.verdicts("src/state.ts")).toEqual(["a - 0: Survived"]);
    expect(run.notes).toContainEqual(expect.stringContaining("spec/state.spec.ts is isolated"));
  });

  it("should be isolated when a library imports the code past Vitest", () => {
    expect(run.verdicts("src/plugin.js")).toEqual(["a - 0: Killed"]);
    expect(run.notes).toContainEqual(expect.stringContaining("Node itself loads src/plugin.js"));
  });

  it("should get a new window, in the same process, under jsdom", () => {
    expect(run.verdicts("src/window.ts")).toEqual(["a - 0: Survived"]);
    expect(run.notes.join()).not.toContain("window.spec");
  });
});

it("should refuse a Vitest that is too old", async () => {
  const old = aProject({ "node_modules/vitest/package.json": '{ "version": "3.1.4" }' }, []);

  await expect(old.mutated()).rejects.toThrow(/uses Vitest 3.1.4.*needs 3.2 or later/);
});
