import { cpSync, readFileSync, realpathSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { beforeAll, describe, expect, it } from "vitest";
import { aProject } from "./a-project.js";
import { everyKind, everyVerdict } from "./every-kind.js";

describe("the warm runner, held to the isolated one", () => {
  const project = aProject(everyKind);
  const before = project.contents();
  let warm, isolated;
  beforeAll(async () => {
    [warm, isolated] = await Promise.all([project.mutated(), project.mutated({ isolate: true })]);
  }, 600_000);

  it("should give each mutant the same verdict, from the same tests", () => {
    const told = ({ report }) => {
      const tests = Object.values(report.testFiles).flatMap((file) => file.tests);
      const named = (ids) => tests.filter(({ id }) => ids.includes(id)).map(({ name, location }) => [name, location]);
      const mutants = Object.values(report.files).flatMap((file) => file.mutants);
      return mutants.map((each) => [each.id, each.status, each.static, named(each.coveredBy)]);
    };

    expect(told(warm)).toEqual(told(isolated));
    expect(warm.notes).toEqual([]);
  });

  it.each(Object.entries(everyVerdict))("should be right about %s", (file, verdicts) => {
    expect(isolated.verdicts(file)).toEqual(verdicts);
  });

  it("should leave the project as it was", () => {
    expect(project.contents()).toEqual(before);
  });
});

describe("a worker that can't be kept warm", () => {
  const small = {
    "src/a.js": "// Stryker disable ArrowFunction\nexport const add = (a, b) => a + b;",
    "a.spec.js": `import { expect, it } from "vitest"; import { add } from "./src/a.js"; it("adds", () => expect(add(2, 3)).toBe(5));`,
  };

  it("should give way to the isolated runner on a Vitest that is newer than any known", async () => {
    const project = aProject(small, []);
    const ours = path.dirname(realpathSync(createRequire(import.meta.url).resolve("vitest/package.json")));
    const copy = path.join(project.root, "node_modules/vitest");
    cpSync(ours, copy, { recursive: true, filter: (file) => file !== path.join(ours, "node_modules") });
    project.link("node_modules/vitest/node_modules", path.dirname(ours));
    const manifest = JSON.parse(readFileSync(path.join(ours, "package.json"), "utf8"));
    writeFileSync(path.join(copy, "package.json"), JSON.stringify({ ...manifest, version: "99.0.0" }));

    const { verdicts, notes } = await project.mutated();

    expect(verdicts("src/a.js")).toEqual(["a - b: Killed"]);
    expect(notes).toEqual([expect.stringMatching(/^Every run is isolated.*Vitest 99\.0\.0/)]);
  });

  it("should show what it printed when it dies at the start", async () => {
    const project = aProject(
      {
        ...small,
        "dies.cjs": `if (process.env.REDBAR_VITEST) { console.error("no room here"); process.exit(1); }`,
        "vitest.config.js": `export default { test: { environment: "jsdom", execArgv: ["--require", "./dies.cjs"] } };`,
      },
      ["vitest", "jsdom"],
    );

    const { verdicts, notes } = await project.mutated();

    expect(verdicts("src/a.js")).toEqual(["a - b: Killed"]);
    expect(notes).toEqual([expect.stringMatching(/^Every run is isolated.*printed:\nno room here/)]);
  });
});
