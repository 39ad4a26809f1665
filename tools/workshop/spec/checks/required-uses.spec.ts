import { describe, expect, it } from "vitest";
import { exercise, verdictOn } from "./data-dispatch.js";

const spec = `import { expect, it } from "vitest";
import { Label, shelve } from "../src/index.js";
it("should shout (rule 1)", () => expect(new Label("jam").text()).toBe("JAM"));
it("should label each (rule 2)", () => expect(shelve(["jam"])).toEqual(["JAM"]));`;
const label = (member) => `export class Label { constructor(readonly name: string) {} ${member} }`;
const method = label("text() { return this.name.toUpperCase(); }");
const shelve = (each) => `export const shelve = (names: string[]) => names.map((name) => ${each});`;
const reference = { "src/index.ts": method + shelve("new Label(name).text()"), "spec/shelf.spec.ts": spec };
const answers = { ...exercise.answers, solution: reference, faults: [], alternatives: [], scenarios: {} };

async function flawsIn(source, use = {}) {
  const mustUse = [{ user: "shelve", used: "Label", remedy: "Ask a label.", ...use }];
  return (await verdictOn(source, { of: { ...exercise, answers: { ...answers, mustUse } } })).clean.findings;
}

describe("an export that must use another", () => {
  it.each([
    ["in one file", { "src/index.ts": reference["src/index.ts"] }],
    [
      "as a field",
      { "src/index.ts": label("text = () => this.name.toUpperCase();") + shelve("new Label(name).text()") },
    ],
    [
      "renamed, inherited and behind a helper",
      {
        "src/index.ts": `export { Tag as Label } from "./tag"; import { tagged } from "./tag"; ${shelve("tagged(name)")}`,
        "src/base.ts": method,
        "src/tag.ts": `import { Label } from "./base"; export class Tag extends Label {}
          export const tagged = (name: string) => new Tag(name).text();`,
      },
    ],
  ])("should be seen to do so %s", async (_, source) => {
    expect(await flawsIn(source)).toEqual([]);
  });

  it.each([
    ["copies it", "name.toUpperCase()", {}],
    ["copies the named method", "name.toUpperCase()", { used: "Label.text" }],
    ["calls it for show", "(new Label(name).text(), name.toUpperCase())", {}],
  ])("should fail `clean` when it %s", async (_, each, use) => {
    expect(await flawsIn({ "src/index.ts": method + shelve(each) }, use)).toMatchObject([
      { code: "must-use", file: "src/index.ts", remedy: "Ask a label." },
    ]);
  });

  it("should need only to call one that does nothing", async () => {
    const source = { "src/index.ts": method + shelve("(new Label(name).text(), name.toUpperCase())") };

    expect(await flawsIn(source, { doesNothing: true })).toEqual([]);
  });
});
