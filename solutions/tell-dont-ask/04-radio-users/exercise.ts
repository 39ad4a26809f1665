import type { Exercise } from "@redbar/testkit/exercise";

export default {
  kind: "refactor",

  hints: [
    "What do both old methods do with the user once they have it? Could the radio do that for them?",
    "`TalkGroup` makes an empty list, passes it to each radio, and then works from the list. In its spec, play the radios yourself: `{ addUsersTo: (list) => list.add(user) }`. Try radios that add none, several, and someone different the second time.",
    'A `Set<string>` has `add`, so it is a `UserList` already, and it drops duplicates. Fill a new one for each call in a private method that both `alert` and `unreachableOf` use. Specify each radio against `mock<UserList>("list")`.',
  ],

  faults: [
    {
      story: "a handheld had no user until it was first lent or taken back",
      rule: 1,
      hint: "What does a handheld add when it is brand new?",
      edits: [{ find: "owner: string) { this.holder = owner;", replace: 'owner: string) { this.holder = "";' }],
    },
    {
      story: "a lent handheld added its owner as well as the borrower",
      rule: 2,
      hint: "The borrower is on the list. Is anyone else?",
      edits: [
        {
          find: "list.add(this.holder);",
          replace: "new Set([this.owner, this.holder]).forEach((user) => list.add(user));",
        },
      ],
    },
    {
      story: "a handheld that was lent again stayed with its first borrower",
      rule: 2,
      hint: "A radio can be lent more than once.",
      edits: [{ find: "this.holder = borrower;", replace: "if (this.holder === this.owner) this.holder = borrower;" }],
    },
    {
      story: "the group kept only one user of each radio",
      rule: 3,
      hint: "How many users do the radios in your group's spec have?",
      edits: [
        {
          find: "radio.addUsersTo(users);",
          replace:
            "let primary: string | undefined; radio.addUsersTo({ add: (user) => { primary ??= user; } }); if (primary !== undefined) users.add(primary);",
        },
      ],
    },
    {
      story: "a user of two radios was paged twice",
      rule: 4,
      hint: "What if two radios add the same name?",
      edits: [
        {
          find: "for (const user of this.currentUsers()) { this.pager.page(user, text); }",
          replace:
            "for (const radio of this.radios) { radio.addUsersTo({ add: (user) => this.pager.page(user, text) }); }",
        },
      ],
    },
    {
      story: "the unreachable users came back sorted by name",
      rule: 5,
      hint: "With several users missing, which comes first?",
      edits: [{ find: "!reachable.has(user));", replace: "!reachable.has(user)).sort();" }],
    },
    {
      story: "the group remembered users who had since left their radios",
      rule: 6,
      hint: "Use one group twice, and change something in between.",
      edits: [
        { find: "const users = new Set<string>();", replace: "const users = this.known;" },
        {
          find: "alert(text: string): void {",
          replace: "private readonly known = new Set<string>(); alert(text: string): void {",
        },
      ],
    },
    {
      story: "a repeater added a placeholder for its missing user",
      rule: 7,
      hint: "A method that should do nothing needs a test too.",
      edits: [{ find: "// Nobody listens at a repeater.", replace: '_list.add("unknown");' }],
    },
    {
      story: "one person leaving a vehicle took the whole crew off the list",
      rule: 8,
      hint: "Who is still there after someone leaves?",
      edits: [{ find: "this.crew.delete(user);", replace: "if (this.crew.has(user)) this.crew.clear();" }],
    },
    {
      story: "someone who boarded twice was added twice",
      rule: 8,
      hint: "People do press the button twice.",
      edits: [
        { find: "private readonly crew = new Set<string>();", replace: "private crew: string[] = [];" },
        { find: "this.crew.add(user);", replace: "this.crew.push(user);" },
        { find: "this.crew.delete(user);", replace: "this.crew = this.crew.filter((other) => other !== user);" },
      ],
    },
  ],

  alternatives: [
    {
      name: "newest-first",
      differs:
        "pages and adds users in another order, hands radios a list that is no Set, and goes on when the pager throws",
    },
  ],

  excused: [
    {
      operator: "CallRepeat",
      code: "radio.addUsersTo(users);",
      reason: "How often a radio is told to add its users is left open, and each user is still paged once.",
    },
  ],

  design: { "no-getters": true, "no-type-switch": true, "tell-dont-ask": true },

  wrong: [
    {
      name: "asks-for-the-kind",
      dodges: "has the group skip repeaters by their class",
      refusedBy: "clean",
      edits: [
        {
          file: "src/talk-group.ts",
          find: "radio.addUsersTo(users);",
          replace: "if (!(radio instanceof Repeater)) radio.addUsersTo(users);",
        },
        {
          file: "src/talk-group.ts",
          find: "export class TalkGroup",
          replace: `import { Repeater } from "./repeater.js"; export class TalkGroup`,
        },
      ],
    },
    {
      name: "getter-kept",
      dodges: "adds `addUsersTo`, and keeps the getter",
      refusedBy: "clean",
      edits: [
        {
          file: "src/handheld.ts",
          find: "takeBack(): void {",
          replace: "getPrimaryUser(): string { return this.holder; } takeBack(): void {",
        },
      ],
    },
  ],
} satisfies Exercise;
