import { expectValueLaws } from "@redbar/testkit";
import { describe, expect, it } from "vitest";
import { AbsoluteDirectory, AbsoluteFile, InvalidPath, RelativeDirectory, RelativeFile } from "../src/index.js";

interface Path {
  equals(other: Path): boolean;
}

interface Kind {
  kind: string;
  parse(text: string): Path;
  /** What a text of this kind starts with. */
  start: string;
}

const directories: Kind[] = [
  { kind: "AbsoluteDirectory", parse: (text) => AbsoluteDirectory.parse(text), start: "/" },
  { kind: "RelativeDirectory", parse: (text) => RelativeDirectory.parse(text), start: "" },
];

const files: Kind[] = [
  { kind: "AbsoluteFile", parse: (text) => AbsoluteFile.parse(text), start: "/" },
  { kind: "RelativeFile", parse: (text) => RelativeFile.parse(text), start: "" },
];

describe.each([...directories, ...files])("$kind", ({ parse, start }) => {
  it.each(["", start ? "a/b" : "/a/b"])("should refuse %j (rule 1)", (text) => {
    expect(() => parse(text)).toThrow(InvalidPath);
  });

  it.each(["../a", "a/../b", "a/.."])("should refuse to climb with %j (rule 2)", (text) => {
    expect(() => parse(start + text)).toThrow(InvalidPath);
  });

  it("should keep dots that are part of a name (rules 2, 4)", () => {
    expect(String(parse(`${start}.git/..a/b..c`))).toBe(`${start}.git/..a/b..c`);
  });

  it("should drop . segments and doubled slashes (rule 4)", () => {
    expect(String(parse(`${start}./a//b/././/c`))).toBe(`${start}a/b/c`);
  });

  it("should be equal by its normal form (rule 7)", () => {
    expectValueLaws({
      equal: ["a/b", "a//b", "./a/b"].map((text) => parse(start + text)),
      different: ["a", "c/b", "a/B", "a/b/c", "ab"].map((text) => parse(start + text)),
    });
  });
});

describe.each(files)("$kind", ({ parse, start }) => {
  it.each(["a/", "a/.", "."])("should refuse %j, which names no file (rule 3)", (text) => {
    expect(() => parse(start + text)).toThrow(InvalidPath);
  });
});

describe.each(directories)("$kind", ({ parse, start }) => {
  it("should drop a slash at its end (rule 4)", () => {
    expect(String(parse(`${start}a/b/`))).toBe(`${start}a/b`);
  });

  it("should have a text even with no segments (rule 4)", () => {
    expect(String(parse(`${start}./`))).toBe(start || ".");
  });
});

describe("Appending (rule 5)", () => {
  it.each([
    { base: () => AbsoluteDirectory.parse("/a/b"), start: "/a/b/", types: [AbsoluteDirectory, AbsoluteFile] },
    { base: () => AbsoluteDirectory.parse("/"), start: "/", types: [AbsoluteDirectory, AbsoluteFile] },
    { base: () => RelativeDirectory.parse("a/b"), start: "a/b/", types: [RelativeDirectory, RelativeFile] },
    { base: () => RelativeDirectory.parse("."), start: "", types: [RelativeDirectory, RelativeFile] },
  ])("should give paths that start with $start, and leave the directory alone", ({ base, start, types }) => {
    // GIVEN
    const directory = base();

    // WHEN
    const results = [directory.directory(RelativeDirectory.parse("c/d")), directory.file(RelativeFile.parse("e/f"))];

    // THEN
    expect(results.map(String)).toEqual([`${start}c/d`, `${start}e/f`]);
    expect(results.map((path) => path.constructor)).toEqual(types);
    expect(String(directory)).toBe(String(base()));
  });

  it("should add nothing for the directory .", () => {
    // GIVEN
    const here = RelativeDirectory.parse(".");

    // WHEN
    const results = [AbsoluteDirectory.parse("/a").directory(here), RelativeDirectory.parse("a").directory(here)];

    // THEN
    expect(results.map(String)).toEqual(["/a", "a"]);
  });
});

describe("A file (rule 6)", () => {
  it.each([
    { file: () => AbsoluteFile.parse("/a/b/c.txt"), parent: "/a/b", type: AbsoluteDirectory },
    { file: () => AbsoluteFile.parse("/c.txt"), parent: "/", type: AbsoluteDirectory },
    { file: () => RelativeFile.parse("a/b/c.txt"), parent: "a/b", type: RelativeDirectory },
    { file: () => RelativeFile.parse("c.txt"), parent: ".", type: RelativeDirectory },
  ])("should know its name, and that it is in $parent", ({ file, parent, type }) => {
    expect(file().name()).toBe("c.txt");
    expect(file().parent()).toBeInstanceOf(type);
    expect(file().parent().toString()).toBe(parent);
  });
});
