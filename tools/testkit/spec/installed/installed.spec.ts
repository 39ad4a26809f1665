import { readFileSync } from "node:fs";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { Project } from "./project.js";

const manual = readFileSync(new URL("../../../../docs/testkit.md", import.meta.url), "utf8");
const blocksOf = (language) => [...manual.matchAll(RegExp(`^\`\`\`${language}\\r?\\n(.*?)^\`\`\``, "gms"))];
const examples = blocksOf("ts").map(([, code]) => code);

let project, results;

beforeAll(() => {
  project = new Project();
  project.write("manual.spec.ts", examples.join("\n"));
  project.write("warm-worker-again.spec.ts", project.read("warm-worker.spec.ts"));
  results = project.runVitest();
});

afterAll(() => project.remove());

const resultOf = (title, among = results) => among.find((result) => result.title === title);
const messageOf = (title, among) => resultOf(title, among).errors[0].message;

describe("testkit, installed alone", () => {
  it("should pass the manual's examples, but for the one whose failure the manual prints", () => {
    const ofManual = results.filter(({ file, title }) => file === "manual.spec.ts" && title);
    const failures = ofManual.filter(({ state }) => state !== "passed").map(({ errors }) => `${errors[0].message}\n`);

    expect(ofManual).toHaveLength(manual.match(/^it\(/gm).length);
    expect(failures).toEqual(blocksOf("text").map(([, output]) => output));
  });

  it("should type its mocks and the manual's examples", () => {
    expect(project.typeErrors(["types.ts", "manual.spec.ts"])).toBe("");
  });

  it("should load outside a test run, as when a script imports a test data builder", () => {
    expect(project.errorsOfImporting("@redbar/testkit")).toBe("");
  });

  it("should carry the licences of what it bundles", () => {
    expect(project.read("node_modules/@redbar/testkit/dist/THIRD-PARTY-LICENSES.txt")).toMatch(
      /jest-mock-extended.+Copyright.+fast-deep-equal.+Copyright/s,
    );
  });

  it("should keep nothing of a finished file in a worker that stays up", () => {
    expect(resultOf("frees the calls of an earlier file").state).toBe("passed");
  });
});

describe("a failure", () => {
  it.each(["the test", "a fixture", "the suite", "the hook", "a hook that fails"])(
    "should end with the seed when a value was drawn in %s",
    (place) => {
      expect(messageOf(`draws in ${place}`)).toMatch(/^\w{10}\n\nTo get .* set REDBAR_SEED=\d+$/);
    },
  );

  it("should come back with that seed, even when other tests are left out", () => {
    const [, seed] = messageOf("draws in the test").match(/REDBAR_SEED=(\d+)/);

    const replayed = project.runVitest(["failing", "--testNamePattern=draws in the (suite|hook)|retry"], seed);

    for (const title of ["draws in the suite", "draws in the hook", "draws on each retry"]) {
      expect(messageOf(title, replayed)).toBe(messageOf(title));
    }
  });

  it("should have the same values on a retry, and other values in another test", () => {
    const [first, second] = resultOf("draws on each retry").errors;

    expect(second.message).toBe(first.message);
    expect(messageOf("draws in the test")).not.toBe(first.message);
  });

  it("should not mention a seed when nothing was drawn", () => {
    expect(messageOf("draws nothing")).toBe("plain");
  });

  it("should show #private fields when they are why it failed, and only then", () => {
    expect(messageOf("compares private fields")).toContain("fields:\n  Money { #cents: 1 }\n  Money { #cents: 2 }");
    expect(messageOf("fails after comparing private fields")).not.toContain("#cents");
  });

  it("should point at the spec's line, not into testkit", () => {
    expect(resultOf("expects a call").errors[0].stack.match(/^\s+at .*/m)[0]).toContain("failing.spec.ts");
  });
});
