import type { Exercise } from "@redbar/testkit/exercise";

const toldAgain = "The brief leaves open how often a folder repeats a message, and the notes end up the same.";
const insideTheJournal = "The brief leaves the journal's entries open, and `read` and `titles` give the same answers.";

export default {
  kind: "specify",

  hints: [
    "Take each answer that a mock gives in the notebook's spec. Which real class would give that answer, and which rule says so?",
    "Make a list of functions that each create an empty `Notes`, and put the tests of rules 1 to 4 in `describe.each` over that list. Use only the four methods of the role in them. The order of `titles` is open, so sort it before you compare.",
    "In the contract, write a title twice, write an empty text, remove one of two notes, remove an unknown title, and write again after removing. For the notebook, let `read` answer `undefined` and then an empty text, and let `titles` answer out of order.",
  ],

  faults: [
    {
      story: "the journal gave a note's first text for ever",
      rule: 1,
      hint: "Is a title ever written twice, in every class?",
      edits: [{ find: "this.entries.findLast(", replace: "this.entries.find(" }],
    },
    {
      story: "the notes in memory took an empty text for no note",
      rule: 1,
      hint: "Which text is easy to mistake for no text?",
      edits: [{ find: "return this.texts.get(title);", replace: "return this.texts.get(title) || undefined;" }],
    },
    {
      story: "a folder gave an empty text for a title that it did not have",
      rule: 2,
      hint: "One class has a test for an unknown title. Do the others?",
      edits: [{ find: "this.all.read(this.prefix + title)", replace: 'this.all.read(this.prefix + title) ?? ""' }],
    },
    {
      story: "a folder could not remove its notes",
      rule: 3,
      hint: "Does every class get told to remove something?",
      edits: [{ find: "this.all.remove(this.prefix + title)", replace: "this.all.remove(title)" }],
    },
    {
      story: "the notes in memory threw an error when an unknown title was removed",
      rule: 3,
      hint: "Do you only remove what is there?",
      edits: [
        { find: "this.texts.delete(title);", replace: 'if (!this.texts.delete(title)) throw new Error("No note");' },
      ],
    },
    {
      story: "a title that was once removed from the journal could never be used again",
      rule: 3,
      hint: "Is removing always the last thing that happens to a title?",
      edits: [
        {
          find: "this.entries.push({ title, text });",
          replace:
            "if (!this.entries.some((entry) => entry.title === title && entry.text === undefined)) this.entries.push({ title, text });",
        },
      ],
    },
    {
      story: "the journal listed a title once for each time that it was written",
      rule: 4,
      hint: "You write a title twice and read it. Do you list it, too?",
      edits: [
        { find: "new Set(this.entries.map(({ title }) => title))", replace: "this.entries.map(({ title }) => title)" },
      ],
    },
    {
      story: "the journal left notes with an empty text out of its titles",
      rule: 4,
      hint: "An empty note can be read. Is it listed?",
      edits: [{ find: "this.read(title) !== undefined", replace: "this.read(title)" }],
    },
    {
      story: "the folder `work` listed the notes of the folder `workshop`",
      rule: 5,
      hint: "How alike are the names of your two folders?",
      edits: [{ find: "path.startsWith(this.prefix)", replace: "path.startsWith(this.prefix.slice(0, -1))" }],
    },
    {
      story: "the notebook expected its notes to supply the words `No such note`",
      rule: 6,
      hint: "What does your mock answer for an unknown title? What does a real class answer?",
      edits: [{ find: 'this.notes.read(title) ?? "No such note"', replace: "String(this.notes.read(title))" }],
    },
    {
      story: "the notebook said that an empty note did not exist",
      rule: 6,
      hint: "The contract allows a text that your mock never gives.",
      edits: [{ find: '?? "No such note"', replace: '|| "No such note"' }],
    },
    {
      story: "the notebook expected the titles to be sorted already, and all three classes happened to sort them",
      rule: 7,
      hint: "The contract promises no order. Does your mock give its titles in a handy one? A real class may do so too.",
      edits: [
        { find: ".toSorted()", replace: "" },
        { find: "[...this.texts.keys()]", replace: "[...this.texts.keys()].sort()" },
        { find: "[...mentioned]", replace: "[...mentioned].sort()" },
      ],
    },
  ],

  alternatives: [
    {
      name: "other-order",
      differs: "lists titles last to first, keeps a folder's notes under other titles, and reads a note twice",
      edits: [
        { find: "[...this.texts.keys()]", replace: "[...this.texts.keys()].reverse()" },
        { find: "[...mentioned]", replace: "[...mentioned].reverse()" },
        { find: "`${folder}/`", replace: "`/${folder}/`" },
        { find: "return paths.map(", replace: "return paths.toSorted().map(" },
        {
          find: 'return this.notes.read(title) ?? "No such note";',
          replace: 'return this.notes.read(title) === undefined ? "No such note" : String(this.notes.read(title));',
        },
      ],
    },
  ],

  excused: [
    { operator: "CallRepeat", code: "this.all.write(", reason: toldAgain },
    { operator: "CallRepeat", code: "this.all.remove(", reason: toldAgain },
    { operator: "CallRepeat", code: "this.entries.push({ title, text })", reason: insideTheJournal },
    { operator: "CallRepeat", code: "this.entries.push({ title })", reason: insideTheJournal },
    { operator: "ArrayDeclaration", code: "[]", file: "src/journal-notes.ts", reason: insideTheJournal },
  ],

  wrong: [
    {
      name: "one-player",
      dodges: "runs the contract for two of the three classes",
      refusedBy: "catches",
      edits: [{ find: '["JournalNotes", () => new JournalNotes()],', replace: "" }],
    },
    {
      name: "promising-mock",
      dodges: "keeps a mock that gives its titles already sorted",
      refusedBy: "catches",
      edits: [{ find: '["bread", "cheese", "apples"]', replace: '["apples", "bread", "cheese"]' }],
    },
    {
      name: "real-notes",
      dodges: "shows the order of the index with a real class, and corrects no mock for it",
      refusedBy: "catches",
      edits: [
        { find: "import { Notebook, type Notes }", replace: "import { MemoryNotes, Notebook, type Notes }" },
        {
          find: 'const notes = mock<Notes>("notes"); notes.titles.mockReturnValue(["bread", "cheese", "apples"]);',
          replace:
            'const notes = new MemoryNotes(); for (const title of ["bread", "cheese", "apples"]) notes.write(title, "text");',
        },
      ],
    },
  ],
} satisfies Exercise;
