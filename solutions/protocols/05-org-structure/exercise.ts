import type { Exercise } from "@redbar/testkit/exercise";

export default {
  kind: "refactor",

  hints: [
    "For each user of `OrgStructure`, tick the methods that it cares about. Which ticks always come together?",
    "One role is all commands and the other all queries, and that decides how you specify them: mock `OrgEditor` and verify its conversation; stub `OrgDirectory`, or fill a real `OrgChart`, and verify nothing about it.",
    "`NotifyingEditor` is the first half of the old proxy. `Succession` asks one role and tells the other. In `DeputisingDirectory`, map over `chainAbove` with `deputies.get(manager) ?? manager`, keep the manager where that gives the person asked about, and let `managerOf` take the first of that chain.",
  ],

  faults: [
    {
      story: "a move was announced as a hiring",
      rule: 1,
      hint: "Three methods look alike. Is each of them specified?",
      edits: [{ find: "this.listener.moved(", replace: "this.listener.hired(" }],
    },
    {
      story: "a hiring was announced before it was made",
      rule: 1,
      hint: "A listener may look the new person up. Will they be there?",
      edits: [
        {
          find: "this.editor.hire(person, manager); this.listener.hired(person, manager);",
          replace: "this.listener.hired(person, manager); this.editor.hire(person, manager);",
        },
      ],
    },
    {
      story: "a dismissal that was refused was still announced",
      rule: 2,
      hint: "Each of the three edits can be refused.",
      edits: [
        {
          find: "this.editor.dismiss(person); this.listener.dismissed(person);",
          replace: "try { this.editor.dismiss(person); } finally { this.listener.dismissed(person); }",
        },
      ],
    },
    {
      story: "a claim of exactly 50,000 went to the top",
      rule: 3,
      hint: "Which is the largest claim that a manager may approve?",
      edits: [{ find: "<= MANAGERS_LIMIT", replace: "< MANAGERS_LIMIT" }],
    },
    {
      story: "a large claim went two levels up, and not to the top",
      rule: 4,
      hint: "How many levels does the company in your spec have?",
      edits: [{ find: "chainAbove(claimant).at(-1)", replace: "chainAbove(claimant).slice(0, 2).at(-1)" }],
    },
    {
      story: "the head approved their own large claim",
      rule: 5,
      hint: '"Whatever its size" has two cases.',
      edits: [
        {
          find: "this.directory.chainAbove(claimant).at(-1)",
          replace: "[claimant, ...this.directory.chainAbove(claimant)].at(-1)",
        },
      ],
    },
    {
      story: "the leaver was dismissed while people still reported to them",
      rule: 6,
      hint: "The editor hears three kinds of message. Does anything check when?",
      edits: [
        {
          find: "this.editor.hire(successor, manager);",
          replace:
            "this.editor.hire(successor, manager); const reports = this.directory.reportsOf(leaver); this.editor.dismiss(leaver);",
        },
        {
          find: "of this.directory.reportsOf(leaver)) { this.editor.move(report, successor); } this.editor.dismiss(leaver);",
          replace: "of reports) { this.editor.move(report, successor); }",
        },
      ],
    },
    {
      story: "a successor to the head was hired before the refusal",
      rule: 7,
      hint: "The error is thrown. What has the editor heard by then?",
      edits: [
        {
          find: "if (manager === undefined) {",
          replace: "if (manager === undefined) { this.editor.hire(successor, leaver);",
        },
      ],
    },
    {
      story: "deputies replaced direct managers only",
      rule: 8,
      hint: "Who is away in your spec, and how far up are they?",
      edits: [{ find: ".map((manager) => {", replace: ".map((manager, rank) => { if (rank > 0) return manager;" }],
    },
    {
      story: "`managerOf` ignored deputies",
      rule: 8,
      hint: "Two questions must give the deputy. Do you ask both?",
      edits: [{ find: "return this.chainAbove(person).at(0);", replace: "return this.directory.managerOf(person);" }],
    },
    {
      story: "a deputy became their own manager",
      rule: 9,
      hint: "A deputy is often someone from the manager's own team.",
      edits: [{ find: "standIn === person ? manager : standIn", replace: "standIn" }],
    },
    {
      story: "people who were away were replaced in their manager's list of reports",
      rule: 10,
      hint: "One question should not change at all. Is anyone away when you ask it?",
      edits: [
        {
          find: "return this.directory.reportsOf(person);",
          replace: "return this.directory.reportsOf(person).map((report) => this.deputies.get(report) ?? report);",
        },
      ],
    },
  ],

  alternatives: [
    {
      name: "other-questions",
      differs:
        "finds each manager by the other question, moves the last report first, and ignores a listener that throws",
    },
  ],

  design: { "no-wide-role": { maxMethods: 3 } },

  wrong: [
    {
      name: "old-code-left",
      dodges: "adds the narrow roles, and leaves the wide one and its proxy",
      refusedBy: "clean",
      keeps: ["src/old"],
    },
    {
      name: "wide-role-again",
      dodges: "keeps the wide role, as the sum of the narrow ones",
      refusedBy: "clean",
      edits: [
        {
          file: "src/roles.ts",
          find: "export interface OrgDirectory {",
          replace: "export type OrgStructure = OrgDirectory & OrgEditor; export interface OrgDirectory {",
        },
      ],
    },
  ],
} satisfies Exercise;
