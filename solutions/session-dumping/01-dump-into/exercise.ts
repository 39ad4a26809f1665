import type { Exercise } from "@redbar/testkit/exercise";

export default {
  kind: "refactor",

  hints: [
    "The three functions in `reports.ts` share a loop and three questions. What is left of each once those are taken away?",
    "Start with `BasicSession` and a mock destination. Then turn one report at a time into a destination: each line that used a getter becomes an `accept` method, and the end of the loop's body becomes `done`.",
    "The network and storage destinations gather what they hear in a field, and in `done` they empty the field and then pass on what it held. Dump two sessions into each in your spec, and in one test stop just before `done`. A `GroupSession` can be a list of `BasicSession`s.",
  ],

  design: { "no-getters": true, "no-type-switch": true },

  faults: [
    {
      story: "the owner and the target were swapped",
      rule: 1,
      hint: "Two of the facts have the same type. Could your spec tell them apart?",
      edits: [
        { find: "acceptOwner(this.owner)", replace: "acceptOwner(this.target)" },
        { find: "acceptTarget(this.target)", replace: "acceptTarget(this.owner)" },
      ],
    },
    {
      story: "a session said `done` before its facts",
      rule: 1,
      hint: "It checks that each message is sent. Does anything check when?",
      edits: [
        { find: "destination.done();", replace: "" },
        {
          find: "destination.acceptOwner(this.owner);",
          replace: "destination.done(); destination.acceptOwner(this.owner);",
        },
      ],
    },
    {
      story: "the newest session was dumped first",
      rule: 2,
      hint: "How many sessions does it take to see an order?",
      edits: [{ find: "this.sessions.push(session)", replace: "this.sessions.unshift(session)" }],
    },
    {
      story: "the list added a `done` of its own after the last session",
      rule: 2,
      hint: "You watch what the sessions hear. Who watches the destination?",
      edits: [
        { find: "session.dumpInto(destination);", replace: "session.dumpInto(destination); destination.done();" },
      ],
    },
    {
      story: "dumping emptied the list of sessions",
      rule: 2,
      hint: "The sessions have been dumped to the screen. What does the network get after that?",
      edits: [{ find: "of this.sessions)", replace: "of this.sessions.splice(0))" }],
    },
    {
      story: "the screen showed the day of expiry without the time",
      rule: 3,
      hint: "Does your spec look at the whole of each line?",
      edits: [{ find: "time.toISOString()", replace: "time.toISOString().slice(0, 10)" }],
    },
    {
      story: "a network message also held the fields of the session before it",
      rule: 4,
      hint: "One destination hears many sessions. What does the second message hold, field by field?",
      edits: [{ find: "this.fields = new URLSearchParams();", replace: "" }],
    },
    {
      story: "an `&` in a name went over the network unescaped",
      rule: 4,
      hint: "Which characters mean something in the format of a message?",
      edits: [
        {
          find: "this.fields.toString()",
          replace: '[...this.fields].map((field) => field.join("=")).join("&")',
        },
      ],
    },
    {
      story: "after a failed send, the next message also held the fields of the failed one",
      rule: 4,
      hint: "The connection throws once, and then works again. What is in the next message?",
      edits: [
        { find: "this.fields = new URLSearchParams();", replace: "" },
        { find: "send(message);", replace: "send(message); this.fields = new URLSearchParams();" },
      ],
    },
    {
      story: "the owner was escaped for the network, but the target was not",
      rule: 4,
      hint: "More than one field holds text that a user chose.",
      edits: [
        {
          find: "this.fields.toString()",
          replace:
            '[...this.fields].map(([name, value]) => `${name}=${name === "owner" ? encodeURIComponent(value) : value}`).join("&")',
        },
      ],
    },
    {
      story: "a row was inserted at the last fact, before `done`",
      rule: 5,
      hint: "What has the table heard when a session has told everything but is not finished?",
      edits: [
        { find: "this.table.insert(this.row.splice(0));", replace: "" },
        { find: "this.row.push(time);", replace: "this.row.push(time); this.table.insert(this.row.splice(0));" },
      ],
    },
    {
      story: "a group was dumped as one session, with its owners joined by commas",
      rule: 6,
      hint: "How large is the largest group in your spec?",
      edits: [{ find: "owners.map((owner)", replace: 'owners.slice(0, 1).map(() => owners.join(",")).map((owner)' }],
    },
    {
      story: "a group with no owners was dumped as a session with a blank one",
      rule: 6,
      hint: "How small is the smallest group in your spec?",
      edits: [{ find: "owners.map(", replace: '(owners.length > 0 ? owners : [""]).map(' }],
    },
  ],

  alternatives: [
    {
      name: "waiting-destinations",
      differs: "prints at `done`, sorts the fields of a message and copies dates",
      edits: [
        { find: "const message =", replace: "this.fields.sort(); const message =" },
        { find: "acceptExpiryTime(this.expiryTime)", replace: "acceptExpiryTime(new Date(this.expiryTime))" },
        { find: "this.row.push(time)", replace: "this.row.push(new Date(time))" },
      ],
    },
  ],

  wrong: [
    {
      name: "getters-kept",
      dodges: "adds `dumpInto`, and keeps a getter",
      refusedBy: "clean",
      edits: [
        {
          file: "src/basic-session.ts",
          find: "dumpInto(destination: DumpDestination): void {",
          replace: "getOwner(): string { return this.owner; } dumpInto(destination: DumpDestination): void {",
        },
      ],
    },
    {
      name: "public-fields",
      dodges: "makes a field public in place of its getter",
      refusedBy: "clean",
      edits: [
        { file: "src/basic-session.ts", find: "private readonly owner: string", replace: "readonly owner: string" },
      ],
    },
  ],
} satisfies Exercise;
