import type { Exercise } from "@redbar/testkit/exercise";

export default {
  kind: "repair",

  hints: [
    "Take each literal in the spec and ask: would another value do just as well here? If so, what is this one telling the reader?",
    "Give host, user and version each its own `Any` value, and build the expected text from those variables. For `obsoleteAfter`, the values that matter are on either side of `KEPT_VERSIONS`.",
    "`expect(backups.obsoleteAfter(old + KEPT_VERSIONS)).toBe(backups.fileName(old))` states rule 4 without repeating rule 1 or rule 3. Add tests for the versions `KEPT_VERSIONS` and `KEPT_VERSIONS - 1`, and one that says `expect(KEPT_VERSIONS).toBeGreaterThanOrEqual(5)`.",
  ],

  faults: [
    {
      story: "host and user changed places in the file name",
      rule: 1,
      hint: "Could you tell from the expected name which part is the host?",
      edits: [{ find: "${this.host}_${this.user}", replace: "${this.user}_${this.host}" }],
    },
    {
      story: 'every host was called "test", left over from a first fake',
      rule: 1,
      hint: "Could the code pass by copying a value from your spec?",
      edits: [{ find: "backup_${this.host}", replace: "backup_test" }],
    },
    {
      story: "only the version's last digit reached the file name",
      rule: 1,
      hint: "How many digits have the versions that come to mind first?",
      edits: [{ find: "${version}.zip", replace: "${version % 10}.zip" }],
    },
    {
      story: "the restore folder had the host where the user belongs",
      rule: 2,
      hint: "Two inputs with one value are one input, as far as a test can tell.",
      edits: [{ find: "restored/${this.user}", replace: "restored/${this.host}" }],
    },
    {
      story: "every version was restored into folder 0",
      rule: 2,
      hint: "Which number does a variable hold when nobody has set it?",
      edits: [{ find: "${this.host}/${version}", replace: "${this.host}/0" }],
    },
    {
      story: "only four versions were kept",
      rule: 3,
      hint: "Tests that derive from a constant follow it anywhere. Which test limits the constant itself?",
      edits: [{ find: "number = 5;", replace: "number = 4;" }],
    },
    {
      story: "after the tenth backup the wrong file was deleted",
      rule: 4,
      hint: "For small numbers, different calculations give the same answer.",
      edits: [{ find: "version - KEPT_VERSIONS", replace: "version % KEPT_VERSIONS" }],
    },
    {
      story: "the very first backup was never deleted",
      rule: 4,
      hint: "Which is the first version that makes another obsolete?",
      edits: [{ find: "version < KEPT_VERSIONS", replace: "version <= KEPT_VERSIONS" }],
    },
    {
      story: "version -1 was named as obsolete",
      rule: 5,
      hint: "Which is the last version that makes nothing obsolete?",
      edits: [{ find: "version < KEPT_VERSIONS", replace: "version < KEPT_VERSIONS - 1" }],
    },
  ],

  alternatives: [
    { name: "checked-parts", differs: "refuses empty names, slashes and versions that can't exist" },
    { name: "bigger-disk", differs: "keeps eight versions", edits: [{ find: "number = 5;", replace: "number = 8;" }] },
  ],

  excused: [
    {
      operator: "NumberOffByOne",
      code: "5",
      reason: "Rule 3 sets a minimum, and the brief leaves the exact number open.",
    },
  ],

  design: { "use-any": { types: ["Backups"] } },
  smells: ["no-ambiguous-literal"],
  smellAlsoFails: ["fair", "catches"],

  wrong: [
    {
      name: "other-literals",
      dodges: "swaps the confusing literals for other literals, and never uses `Any`",
      refusedBy: "clean",
    },
    {
      name: "asks-the-code",
      dodges: "gets its expected names from the code that it tests",
      refusedBy: "clean",
      edits: [
        {
          file: "spec/backups.spec.ts",
          find: "`backup_${host}_${user}_${version}.zip`",
          replace: "new Backups(host, user).fileName(version)",
        },
      ],
    },
  ],
} satisfies Exercise;
