import type { Exercise } from "@redbar/testkit/exercise";

const nameCheck = 'if (this.accounts.has(form.name)) return "name-taken";';
const passwordCheck = 'if (!this.policy.accepts(form.password)) return "weak-password";';

export default {
  kind: "repair",

  hints: [
    "For one test, which lines of the `beforeEach` does it need, which does it undo, and which could make it pass by accident?",
    "Start by copying into each test just the lines that it needs, and delete the `beforeEach`. Then move what is noise into functions that return fresh objects. Make each stub answer its own question, so that a name is taken only if it is that name, and a file has its own content.",
    "`function aCopyOperation({ source, destination, log = Any.role<CopyLog>() })` lets most tests forget the log. Copy three files with the existing one in the middle. For registration, add a test in which both the name and the password are bad, and one in which `add` throws, and put `add` and `welcome` in one `expectConversation`.",
  ],

  faults: [
    {
      story: "the welcome was sent to the user's name, in place of their address",
      rule: 1,
      hint: "What exactly is the mailer told?",
      edits: [{ find: "welcome(form.email, form.name)", replace: "welcome(form.name, form.name)" }],
    },
    {
      story: "the accounts were asked about the email address, so a name could be registered twice",
      rule: 2,
      hint: "Your stub gives one answer to every question.",
      edits: [{ find: "has(form.name)", replace: "has(form.email)" }],
    },
    {
      story: "someone with a taken name was first told that their password was weak",
      rule: 2,
      hint: "Each test changes one thing about the happy case. What if two things are wrong?",
      edits: [{ find: `${nameCheck} ${passwordCheck}`, replace: `${passwordCheck} ${nameCheck}` }],
    },
    {
      story: "the policy was asked about the name, in place of the password",
      rule: 3,
      hint: "Does the password in your test have anything to do with the policy's answer?",
      edits: [{ find: "accepts(form.password)", replace: "accepts(form.name)" }],
    },
    {
      story: "an account with a weak password was refused, and still added",
      rule: 3,
      hint: "After a refusal, two collaborators must hear nothing.",
      edits: [
        { find: `${passwordCheck} this.accounts.add(form);`, replace: `this.accounts.add(form); ${passwordCheck}` },
      ],
    },
    {
      story: "a failure to add the account was reported as a missing welcome",
      rule: 4,
      hint: "The mailer is not the only one who can throw.",
      edits: [{ find: "this.accounts.add(form); try {", replace: "try { this.accounts.add(form);" }],
    },
    {
      story: "a failed welcome was not reported",
      rule: 5,
      hint: "How does the caller learn that no mail is coming?",
      edits: [{ find: 'return "registered-without-welcome";', replace: 'return "registered";' }],
    },
    {
      story: "every file got the content of the first",
      rule: 6,
      hint: "How many files does your source have, and how many contents?",
      edits: [{ find: "this.source.read(name)", replace: "this.source.read(this.source.names()[0])" }],
    },
    {
      story: "the copy ended at the first file that was already there",
      rule: 7,
      hint: "What comes after the file that is skipped?",
      edits: [{ find: "this.log.skipped(name);", replace: "this.log.skipped(name); break;" }],
    },
    {
      story: "skipped files were counted as copied",
      rule: 8,
      hint: "The log does not matter to most tests. Is there one to which all of it does?",
      edits: [{ find: "this.log.finished(copiedCount);", replace: "this.log.finished(this.source.names().length);" }],
    },
    {
      story: "the log heard that the copy had finished before any file was written",
      rule: 8,
      hint: "The log's own messages are in order. Are they in order with the destination's?",
      edits: [
        { find: "let copiedCount = 0;", replace: "let copiedCount = 0; const missing: string[] = [];" },
        { find: "this.destination.write(name, this.source.read(name));", replace: "missing.push(name);" },
        {
          find: "this.log.finished(copiedCount);",
          replace:
            "this.log.finished(copiedCount); for (const name of missing) this.destination.write(name, this.source.read(name));",
        },
      ],
    },
  ],

  alternatives: [
    {
      name: "other-order",
      differs: "asks the policy first, adds a copy of the form, and copies files last to first",
      edits: [
        {
          find: `${nameCheck} ${passwordCheck}`,
          replace: `const isStrong = this.policy.accepts(form.password); ${nameCheck} if (!isStrong) return "weak-password";`,
        },
        { find: "this.accounts.add(form);", replace: "this.accounts.add({ ...form });" },
        { find: "of this.source.names()", replace: "of this.source.names().toReversed()" },
      ],
    },
    {
      name: "asks-more",
      differs: "asks each question twice, and reads a file before it knows whether it will be skipped",
      edits: [
        {
          find: "this.accounts.has(form.name)",
          replace: "this.accounts.has(form.name) || this.accounts.has(form.name)",
        },
        {
          find: "!this.policy.accepts(form.password)",
          replace: "!this.policy.accepts(form.password) || !this.policy.accepts(form.password)",
        },
        { find: "of this.source.names()", replace: "of new Set([...this.source.names(), ...this.source.names()])" },
        {
          find: "if (this.destination.has(name))",
          replace: "this.source.read(name); if (this.destination.has(name) || this.destination.has(name))",
        },
      ],
    },
  ],

  design: { "use-builder": { types: ["CopyOperation", "UserRegistration"] } },
  smells: ["no-shared-fixture", "too-many-mocks"],
  smellAlsoFails: ["catches"],

  wrong: [
    {
      name: "set-up-function",
      dodges: "moves the shared fixture into a function that every test calls, and writes no builder",
      refusedBy: "clean",
    },
    {
      name: "shared-state",
      dodges: "has builders, but steers a fake through a variable that the tests share",
      refusedBy: "clean",
    },
  ],
} satisfies Exercise;
