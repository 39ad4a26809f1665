import type { Exercise } from "@redbar/testkit/exercise";

export default {
  kind: "repair",

  hints: [
    "For each spy: who made the thing that it spies on? If that thing were gone tomorrow, how would a caller still know that the class works?",
    "There are three peers: the next `Observer`, the `Shell` and each `Session`. An internal's state shows in a later call, so a test may need several: notify often enough, change directory and then `run`, `add` and then ask `has`. `WordCounter` has no peer, and needs no mock.",
    "Send exactly `threshold` notifications and expect silence; send two more and expect both. Use a table of paths (relative, absolute, `..`, two in a row) and one of texts (empty, digits, a hyphen, another alphabet). Give the store two mocked sessions, under two ids and then under one, and specify both in one `expectConversation`.",
  ],

  faults: [
    {
      story: "the last notification within the threshold was passed on",
      rule: 1,
      hint: "A stubbed counter says what you tell it to. When does the real one say yes?",
      edits: [{ find: "this.count > limit", replace: "this.count >= limit" }],
    },
    {
      story: "only the first notification beyond the threshold was passed on",
      rule: 2,
      hint: "What happens after the threshold has been crossed?",
      edits: [{ find: "this.count > limit", replace: "this.count === limit + 1" }],
    },
    {
      story: "the shell was given the directory as its command",
      rule: 3,
      hint: "The shell is a peer. What exactly is it told?",
      edits: [{ find: "execute(command, this.directory.path)", replace: "execute(this.directory.path, command)" }],
    },
    {
      story: "the new directory was worked out and then thrown away",
      rule: 4,
      hint: "That an internal was asked says nothing about the result. Where would a change of directory show?",
      edits: [{ find: "this.directory = this.directory.follow(path);", replace: "this.directory.follow(path);" }],
    },
    {
      story: "an absolute path was added to the end of the current directory",
      rule: 4,
      hint: "There is more than one kind of path.",
      edits: [{ find: "posix.resolve(", replace: "posix.join(" }],
    },
    {
      story: "each relative path was followed from the starting directory",
      rule: 4,
      hint: "Does any test change directory twice?",
      edits: [
        { find: "startingDirectory: string,", replace: "private readonly startingDirectory: string," },
        { find: "this.directory.follow(path)", replace: "new WorkingDirectory(this.startingDirectory).follow(path)" },
      ],
    },
    {
      story: "ending one session made the store forget them all",
      rule: 5,
      hint: "How many sessions are in the store when one ends?",
      edits: [{ find: "this.sessions.delete(id);", replace: "if (this.sessions.delete(id)) this.sessions.clear();" }],
    },
    {
      story: "an ended session was forgotten first, and so never closed",
      rule: 6,
      hint: "The map is an internal, but what is in it was handed in.",
      edits: [
        {
          find: "this.sessions.get(id)?.close(); this.sessions.delete(id);",
          replace: "this.sessions.delete(id); this.sessions.get(id)?.close();",
        },
      ],
    },
    {
      story: "a session that was replaced stayed open",
      rule: 7,
      hint: "What if an id is used twice?",
      edits: [{ find: "this.sessions.get(id)?.close(); this.sessions.set(", replace: "this.sessions.set(" }],
    },
    {
      story: "only English letters counted as letters",
      rule: 8,
      hint: "Let the real regular expression run, on a text with no English letter in it. In a mixed one, two miscounts can cancel out.",
      edits: [{ find: "/\\p{Letter}+/gu", replace: "/[a-z]+/gi" }],
    },
    {
      story: "whatever stood between spaces counted as one word",
      rule: 8,
      hint: "Is everything in your texts a letter or a space?",
      edits: [{ find: "/\\p{Letter}+/gu", replace: "/\\S+/gu" }],
    },
  ],

  alternatives: [
    { name: "other-insides", differs: "counts down, keeps a trail of paths, has no map and splits its text" },
  ],

  smells: ["mock-only-peers", "no-private-access"],
  smellAlsoFails: ["fair", "catches"],

  wrong: [
    {
      name: "spy-in-a-helper",
      dodges: "still spies on an internal, through a helper",
      refusedBy: "clean",
    },
    {
      name: "deletes-the-tests",
      dodges: "deletes the tests that spy, and writes next to nothing in their place",
      refusedBy: "catches",
    },
  ],
} satisfies Exercise;
