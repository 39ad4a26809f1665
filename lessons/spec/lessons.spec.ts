import { readFileSync } from "node:fs";
import path from "node:path";
import { designRules, specSmells } from "@redbar/eslint-plugin";
import { checkoutCatalogue } from "@redbar/workshop";
import { afterAll, describe, expect, it } from "vitest";
import { Examples, runner } from "./examples.js";

const root = path.resolve(import.meta.dirname, "../..");
const { topics, entries } = checkoutCatalogue(root);
const glossary = readFileSync(path.join(root, "packages/GLOSSARY.md"), "utf8");
const anchors = [...glossary.matchAll(/^### (.*)$/gm)].map(([, term]) =>
  term
    .toLowerCase()
    .replace(/[^\w -]/g, "")
    .replaceAll(" ", "-"),
);
const unknownTermsIn = (text, link) =>
  [...text.matchAll(link)].map(([, term]) => term).filter((term) => !anchors.includes(term));

const marked = /^(<!-- (show|red|green) (\S+)(?: on (\S+))? -->\n)(?:```\w+\n[^]*?^```\n)?/gm;

/** What belongs under a mark: the code, the message of a red test, or nothing for a green one. */
async function blockFor(examples, verb, place, version) {
  if (verb === "show") return `\`\`\`ts\n${examples.show(place)}\n\`\`\`\n`;
  const failure = (await examples.run(place, version)).find((test) => test.failure)?.failure;
  expect(failure ? "red" : "green", `${place} on ${version}: ${failure?.message}`).toBe(verb);
  if (!failure) return "";
  const message = failure.message.replace(/\n(To get the same values|Hint:).*/, "").replace(/ +$/gm, "");
  return `\`\`\`text\n${failure.name}: ${message.trim()}\n\`\`\`\n`;
}

afterAll(() => runner.close());

describe.each(topics)("the lesson of $name", ({ name, introduction: lesson }) => {
  it("should show the code and the red messages that its files give (pnpm --dir lessons refresh)", async () => {
    const examples = new Examples(name);
    for (const spec of Object.keys(examples.files).filter((file) => file.endsWith(".spec.ts")))
      await blockFor(examples, "green", spec, undefined);
    const blocks = [];
    for (const [, mark, verb, place, version] of lesson.matchAll(marked))
      blocks.push(mark + (await blockFor(examples, verb, place, version)));

    await expect(lesson.replace(marked, () => blocks.shift())).toMatchFileSnapshot(
      path.join(root, "packages", name, "README.md"),
    );
    expect(examples.shownButNeverRun).toEqual([]);
  }, 120_000);

  it("should have no code but that of its files", () => {
    expect(lesson.replace(marked, "").match(/^```\w+/gm)).toEqual(["```mermaid"]);
  });

  it("should link only to terms that the glossary has", () => {
    expect(unknownTermsIn(lesson, /\(\.\.\/GLOSSARY\.md#([^)]*)\)/g)).toEqual([]);
  });

  it("should name each exercise of its topic", () => {
    const exercises = entries.filter(({ topic }) => topic === name);

    expect(exercises.filter((exercise) => !lesson.includes(`\`${exercise.name}\``))).toEqual([]);
  });
});

it("should link within the glossary only to terms that it has", () => {
  expect(unknownTermsIn(glossary, /\]\(#([^)]*)\)/g)).toEqual([]);
});

it("should explain every design rule and smell in the glossary", () => {
  const explained = glossary.match(/^Findings: .*/gm).join();

  expect([...designRules, ...specSmells].filter((rule) => !explained.includes(`\`${rule}\``))).toEqual([]);
});
