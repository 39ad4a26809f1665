import { fc, outcomeOf, scenario } from "@redbar/testkit/scenarios";
import { InvalidPath } from "./src/given/invalid-path.js";

type Code = typeof import("./src/index.js");

interface Path {
  equals(other: Path): boolean;
}

const kinds = ["AbsoluteDirectory", "AbsoluteFile", "RelativeDirectory", "RelativeFile"] as const;
const name = fc.oneof(
  fc.constantFrom("a", "b", "A", "ab"),
  fc.constantFrom(
    "c.txt",
    ".git",
    "...",
    "..a",
    "a..",
    "a..b",
    "a.",
    " ",
    " a",
    "a ",
    ".. ",
    "$&",
    "%2e%2e",
    "~",
    "é",
    "a?b#c",
    "0",
  ),
);
const alike = [
  "a/b",
  "a//b",
  "./a/./b",
  "a/B",
  "A/b",
  "b",
  "b/a",
  "c/b",
  "a/b/c",
  "ab",
  "a,b",
  "a/b ",
  "a/é",
  "a/e",
  "a/e\u0301",
];
const noName = fc.constantFrom(".", "");
const segmentsOf = (segment: fc.Arbitrary<string>): fc.Arbitrary<string[]> => fc.array(segment, { maxLength: 4 });
/** A text that every relative kind accepts, if a name is put at its end. */
const folders = segmentsOf(fc.oneof(name, name, noName)).map((segments) =>
  segments.map((segment, index) => `${index === 0 && segment === "" ? "." : segment}/`).join(""),
);

/** The rule that decides what `parse` does with a text. */
function ruleFor(kind: string, text: string): number {
  if (text === "" || text.startsWith("/") !== kind.startsWith("Absolute")) return 1;
  if (text.includes("..")) return 2;
  return kind.endsWith("File") && /(^|\/)\.?$/.test(text) ? 3 : 4;
}

/** A path as its kind, its text, and whether it equals the path that is parsed from that text. */
function describe(code: Code, path: object): unknown {
  const kind = kinds.find((each) => path instanceof code[each]);
  const text = String(path);
  return { kind, text, equalsItsText: kind && (path as Path).equals(code[kind].parse(text)) };
}

export default [
  scenario({
    name: "texts are parsed as each kind",
    input: fc.array(
      fc
        .tuple(fc.constantFrom("", "/"), segmentsOf(fc.oneof(name, name, noName, noName, fc.constant(".."))))
        .map(([start, segments]) => start + segments.join("/")),
      { minLength: 1, maxLength: 6 },
    ),
    runs: 70,
    play(code: Code, texts, world) {
      for (const text of texts)
        for (const kind of kinds) {
          const { value, error } = world.quietly(() => outcomeOf(() => code[kind].parse(text).toString()));
          const result = value ?? `it throws ${error instanceof InvalidPath ? "an InvalidPath" : "another error"}`;
          world.compare(ruleFor(kind, text), `${kind}.parse(${JSON.stringify(text)})`, result);
        }
    },
  }),

  scenario({
    name: "paths are appended, and files are taken apart",
    input: fc.record({ isAbsolute: fc.boolean(), base: folders, middle: folders, last: folders, name }),
    play(code: Code, { isAbsolute, base, middle, last, name }, world) {
      const { AbsoluteDirectory, RelativeDirectory, RelativeFile } = code;
      const compare = (rule: number, what: string, path: object): void =>
        world.compare(
          rule,
          what,
          world.quietly(() => describe(code, path)),
        );
      const start = isAbsolute ? AbsoluteDirectory.parse(`/${base}`) : RelativeDirectory.parse(base || ".");
      const [directory, file] = [RelativeDirectory.parse(middle || "."), RelativeFile.parse(last + name)];

      const deeper = start.directory(directory);
      compare(5, "the new directory", deeper);
      for (const each of [deeper, start]) {
        const appended = each.file(file);
        compare(5, "the new file", appended);
        world.compare(6, "its name", appended.name());
        compare(6, "its parent", appended.parent());
        compare(6, "the file afterwards", appended);
      }
      compare(6, "its parent", file.parent());
      for (const each of [start, directory, file]) compare(5, "a path that was used", each);
    },
  }),

  scenario({
    name: "paths that are alike are compared",
    input: fc.record({
      kind: fc.constantFrom(...kinds),
      texts: fc.shuffledSubarray(alike, { minLength: 2 }),
    }),
    examples: kinds.map((kind) => ({ kind, texts: alike })),
    runs: 8,
    play(code: Code, { kind, texts }, world) {
      const paths: Path[] = texts.map((text) => code[kind].parse(kind.startsWith("Absolute") ? `/${text}` : text));
      for (const [index, path] of paths.entries()) {
        const equals = world.quietly(() => texts.filter((_, other) => path.equals(paths[other])));
        world.compare(7, `the paths that ${JSON.stringify(texts[index])} equals`, equals);
      }
    },
  }),
];
