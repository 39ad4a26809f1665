import path from "node:path";
import { stripVTControlCharacters } from "node:util";
import { checkoutCatalogue, lookUp } from "@redbar/workshop";
import { describe, expect, it } from "vitest";
import { lessonText } from "../../src/terminal/lesson-text.js";
import { markdownView } from "../../src/terminal/markdown-view.js";

const catalogue = checkoutCatalogue(path.resolve(import.meta.dirname, "../../../.."));

describe("a lesson in the terminal", () => {
  it.each(catalogue.topics)(
    "should draw the diagram of $name whole at 80 columns, and hide the marks",
    async ({ name }) => {
      const text = await lessonText(catalogue, name);
      const screen = stripVTControlCharacters(markdownView(text, 80).join("\n"));

      const diagram = text.split("\n").filter((line) => /[┌│└]/.test(line));
      expect(diagram.length).toBeGreaterThan(2);
      expect(diagram.filter((line) => !screen.includes(line.trim()))).toEqual([]);
      expect(screen).not.toMatch(/<!--|GLOSSARY|sequenceDiagram|flowchart/);
    },
    30_000,
  );

  it("should show a diagram that can't be drawn as it was written", async () => {
    const topics = [{ name: "pies", introduction: "```mermaid\npie title Pets\n```\n" }];

    expect(await lessonText({ topics }, "pies")).toContain("pie title Pets");
  });
});

describe("the glossary", () => {
  it.each([
    ["fault", "Fault"],
    ["Mutants", "Mutant"],
    ["catches", "Catch"],
    ["null-object", "Null object"],
    ["demeter", "Law of Demeter"],
    ["tell, dont ask", "Tell, don't ask"],
    ["@command", "@command"],
    ["amber", "Red for the right reason"],
    ["proven", "Proven mutant"],
    ["no-type-switch", "Polymorphism"],
  ])("should explain %s under %s", (typed, title) => {
    expect(lookUp(catalogue.glossary, typed).split("\n")[0]).toBe(`### ${title}`);
  });

  it("should suggest a term for a misspelt one", () => {
    expect(() => lookUp(catalogue.glossary, "mutent")).toThrow('Did you mean "mutant"?');
  });
});
