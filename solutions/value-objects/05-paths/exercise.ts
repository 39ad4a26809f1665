import type { Exercise } from "@redbar/testkit/exercise";

export default {
  kind: "build",

  hints: [
    "TypeScript compares classes by their members, not by their names. What could a class have that no other class can have too?",
    "A private field, declared in each class itself, makes it unlike every other. Share the parsing through functions rather than through a base class with one field for all four. In the spec, `describe.each` over the kinds saves writing each rule four times.",
    "Keep the normal form as a private string. Split on `/`, refuse `..`, drop empty and `.` segments and join again. Appending can then be `parse` of the two texts with a `/` between them. Don't forget the two directories that have no segments, `/` and `.`.",
  ],

  design: { "no-mutable-value": true, "no-type-switch": true },

  faults: [
    {
      story: "an absolute text was accepted as a relative path, and lost its slash",
      rule: 1,
      hint: "Each kind has texts that belong to another.",
      edits: [{ find: 'text === "" || text.startsWith(SEPARATOR)', replace: 'text === ""' }],
    },
    {
      story: "`..` was refused only at the start of a path",
      rule: 2,
      hint: "A path can go down before it goes up.",
      edits: [{ find: "segments.includes(UP)", replace: "segments.find(isName) === UP" }],
    },
    {
      story: "a name with two dots in it was refused",
      rule: 2,
      hint: "You check what is refused. What is the closest thing that must not be?",
      edits: [{ find: "segments.includes(UP)", replace: "text.includes(UP)" }],
    },
    {
      story: "a relative file could end in a slash",
      rule: 3,
      hint: "There are two kinds of file. Does your spec test the rule on both?",
      edits: [{ find: "relative(endingInName(text))", replace: "endingInName(relative(text))" }],
    },
    {
      story: "a directory with no segments was shown as an empty text",
      rule: 4,
      hint: "What is left of a path when everything has been dropped?",
      edits: [{ find: " || HERE;", replace: ";" }],
    },
    {
      story: "names that start with a dot, such as `.git`, were dropped",
      rule: 4,
      hint: "Not every segment with a dot in front means here.",
      edits: [{ find: "segment !== HERE", replace: "!segment.startsWith(HERE)" }],
    },
    {
      story: "a directory appended to the root began with two slashes",
      rule: 5,
      hint: "One directory already ends in a slash.",
      edits: [
        { find: "AbsoluteDirectory.parse(`${this}/${path}`)", replace: "new AbsoluteDirectory(`${this}/${path}`)" },
      ],
    },
    {
      story: "a file in the root had no parent",
      rule: 6,
      hint: "How deep are the files in your spec?",
      edits: [
        {
          file: "src/absolute-file.ts",
          find: "posix.dirname(this.text)",
          replace: 'this.text.slice(0, this.text.lastIndexOf("/"))',
        },
      ],
    },
    {
      story: "files of the same name in different directories were equal",
      rule: 7,
      hint: "Let your unequal paths differ in one thing at a time.",
      edits: [
        { file: "src/absolute-file.ts", find: "this.text === other.text", replace: "this.name() === other.name()" },
      ],
    },
    {
      story: "an absolute file could be appended to an absolute directory",
      rule: 8,
      hint: "No test that runs can see this one. Which arguments should `file` refuse?",
      typesOnly: true,
      edits: [
        {
          find: "file(path: RelativeFile): AbsoluteFile",
          replace: "file(path: RelativeFile | AbsoluteFile): AbsoluteFile",
        },
      ],
    },
    {
      story: "a file could be appended to a relative directory as if it were a directory",
      rule: 8,
      hint: "There are two kinds of directory, and each has two methods that append.",
      typesOnly: true,
      edits: [
        {
          find: "directory(path: RelativeDirectory): RelativeDirectory",
          replace: "directory(path: RelativeDirectory | RelativeFile): RelativeDirectory",
        },
      ],
    },
    {
      story: "no class had a private member, so a relative path was accepted as an absolute one",
      rule: 9,
      hint: "Every signature is as strict as before. Does anything check that the compiler can tell the kinds apart?",
      typesOnly: true,
      edits: ["absolute-directory", "absolute-file", "relative-directory", "relative-file"].map((kind) => ({
        file: `src/${kind}.ts`,
        find: "private readonly text",
        replace: "readonly text",
      })),
    },
    {
      story: "an absolute file could be compared with anything at all",
      rule: 9,
      hint: "Appending is not the only place where two kinds meet.",
      typesOnly: true,
      edits: [
        {
          find: "equals(other: AbsoluteFile): boolean { return this.text === other.text;",
          replace: "equals(other: unknown): boolean { return this.text === (other as AbsoluteFile).text;",
        },
      ],
    },
  ],

  alternatives: [
    {
      name: "segments",
      differs: "keeps a list of names, words its errors differently, and returns itself when `.` is appended",
    },
  ],
} satisfies Exercise;
