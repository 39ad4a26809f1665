import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { decodeText } from "../../src/disk/decode-text.js";
import { parseBrief } from "../../src/exercises/brief.js";
import { rulesCitedBy } from "../../src/exercises/citations.js";
import { applyEdits } from "../../src/exercises/edits.js";
import { select } from "../../src/index.js";

const seeded = { seed: 20, numRuns: 200 };
const words = fc.array(fc.stringMatching(/^[a-z`(][a-z0-9$*+.(){}[\]\\|?&'`]{0,6}$/), { minLength: 1, maxLength: 6 });
const refuse = (...said) => expect.unreachable(said.join(" "));

describe("a text file", () => {
  const encodings = [
    (text) => Buffer.from(text),
    (text) => Buffer.from(`\ufeff${text}`),
    (text) => Buffer.from(text, "utf16le"),
    (text) => Buffer.from(`\ufeff${text}`, "utf16le"),
    (text) => Buffer.from(`\ufeff${text}`, "utf16le").swap16(),
  ];

  it("should read the same in any encoding and with any line ends", () => {
    const lines = fc.array(fc.string({ unit: "grapheme" }), { maxLength: 5 });
    fc.assert(
      fc.property(lines, fc.constantFrom(...encodings), fc.constantFrom("\n", "\r\n", "\r"), (more, encode, end) => {
        expect(decodeText(encode(["// code", ...more].join(end)))).toBe(["// code", ...more].join("\n"));
      }),
      seeded,
    );
  });

  it("should fall back to Windows-1252", () => {
    expect(decodeText(Buffer.from([0x5a, 0x6f, 0xeb, 0x20, 0x80, 0x35]))).toBe("Zoë €5");
  });
});

describe("a brief", () => {
  const briefWith = (rules) =>
    `# Title\n\nStory.\n\n## Rules\n\n${rules}\n\n## Left open\n\n- This.\n\n## Task\n\nDo it.\n`;

  it("should give back its rules however their lines are wrapped", () => {
    fc.assert(
      fc.property(
        fc.array(words, { minLength: 1, maxLength: 12 }),
        fc.constantFrom(" ", "\n   ", "\n"),
        (rules, gap) => {
          const listed = rules.map((rule, index) => `${index + 1}. ${rule.join(gap)}`).join("\n");

          expect(parseBrief(briefWith(`Read these.\n\n${listed}\n\nThat is all.`), refuse)).toEqual({
            title: "Title",
            task: "Do it.",
            leftOpen: ["This."],
            rules: rules.map((rule, index) => ({ number: index + 1, text: rule.join(" ") })),
          });
        },
      ),
      seeded,
    );
  });

  it("should be refused when its rules skip a number", () => {
    const said = [];

    parseBrief(briefWith("1. One.\n3. Three."), (message) => said.push(message));

    expect(said).toEqual(["Its rule 2 is numbered 3. Number the rules from 1, in order."]);
  });
});

describe("an edit", () => {
  it("should match across any white space, and take its texts literally", () => {
    fc.assert(
      fc.property(words, words, fc.constantFrom(" ", "\n    ", "\t"), (find, replace, gap) => {
        const edit = { find: `< ${find.join(" ")} >`, replace: `$&${replace.join(" ")}` };

        const edited = applyEdits({ "src/a.ts": `A<${gap}${find.join(gap)}${gap}>Z` }, [edit], refuse);

        expect(edited).toEqual({ "src/a.ts": `A${edit.replace}Z` });
      }),
      seeded,
    );
  });

  it("should be refused when its text stands twice, unless it names the file", () => {
    const files = { "src/a.ts": "open()", "src/b.ts": "open()" };
    const said = [];

    applyEdits(files, [{ find: "open", replace: "" }], (field, message) => said.push(`${field} ${message}`));

    expect(said).toEqual([
      '[0].find "open" stands 2 times, in src/a.ts, src/b.ts. Quote more of it, or name its file.',
    ]);
    expect(applyEdits(files, [{ find: "open", replace: "", file: "src/b.ts" }], refuse)["src/b.ts"]).toBe("()");
  });
});

describe("a citation", () => {
  it.each([
    [
      ["Lift (rule 1)", "should stop (rules 2, 11)"],
      [2, 11],
    ],
    [["Lift (rule 1)", "should stop at floor 3"], [1]],
    [["should follow (rule 2) and more"], []],
  ])("should be read from %j", (titles, rules) => {
    expect(rulesCitedBy(titles)).toEqual(rules);
  });
});

describe("a name", () => {
  const entries = [
    { name: "money", topic: "value-objects" },
    { name: "paths", topic: "value-objects" },
    { name: "data-dispatch", topic: "protocols" },
  ];
  const named = (...names) =>
    select({ entries, topics: [{ name: "value-objects" }, { name: "protocols" }] }, names).map(({ name }) => name);

  it("should stand for an exercise or a topic, typed or completed by a shell", () => {
    expect(named("protocols", "Money")).toEqual(["money", "data-dispatch"]);
    expect(named("packages\\value-objects\\05-paths\\")).toEqual(["paths"]);
  });

  it.each([
    ["mony", "money"],
    ["dispatch", "data-dispatch"],
    ["value_object", "value-objects"],
  ])("should suggest the nearest to %s", (typed, nearest) => {
    expect(() => named(typed)).toThrow(`Did you mean "${nearest}"?`);
  });
});
