import { awkward, fc, scenario } from "@redbar/testkit/scenarios";

type Code = typeof import("./src/index.js");

const title = fc.oneof(fc.constantFrom("a", "b"), awkward.key(), fc.constantFrom("a/b", ""));
const text = fc.oneof(fc.constantFrom("x", ""), awkward.text());
const steps = fc.array(fc.record({ title, text, removes: fc.constantFrom(false, false, true) }), {
  size: "max",
  maxLength: 8,
});

export default [
  scenario({
    name: "writing and removing, in each player of the role",
    input: fc.record({ player: fc.constantFrom("memory", "journal", "folder"), steps }),
    runs: 120,
    play({ FolderNotes, JournalNotes, MemoryNotes }: Code, { player, steps }, world) {
      const notes = {
        memory: () => new MemoryNotes(),
        journal: () => new JournalNotes(),
        folder: () => new FolderNotes("work", new MemoryNotes()),
      }[player]();
      const removed = new Set<string>();
      world.compare(2, "the text of an unknown title", notes.read("constructor"));
      for (const { title, text, removes } of steps) {
        if (removes) notes.remove(title);
        else notes.write(title, text);
        if (removes) removed.add(title);
        world.compare(removed.has(title) ? 3 : 1, "the text", notes.read(title));
        world.compare(4, "the titles, sorted", notes.titles().toSorted());
        const texts = world.quietly(() => steps.map((step) => notes.read(step.title)));
        world.compare(removes ? 3 : 1, "the texts of all the titles that are used", texts);
      }
    },
  }),

  scenario({
    name: "two folders with names that are alike",
    input: fc.record({ folder: fc.constantFrom("work", "a.b"), ending: fc.constantFrom("shop", " ", "2"), title }),
    runs: 15,
    play({ FolderNotes, MemoryNotes }: Code, { folder, ending, title }, world) {
      const all = new MemoryNotes();
      const [short, long] = [new FolderNotes(folder, all), new FolderNotes(folder + ending, all)];
      long.write(title, "text");
      world.compare(5, "what the other folder sees", [short.titles(), short.read(title), short.read(ending + title)]);
      new FolderNotes(ending + folder, all).write(title, "text");
      world.compare(5, "the titles of the folder with the shortest name", short.titles());
    },
  }),

  scenario({
    name: "a notebook over any notes",
    input: fc.record({
      titles: fc.uniqueArray(awkward.word(), { maxLength: 5 }),
      text: fc.option(text, { nil: undefined }),
    }),
    // Orders by number and by language differ from a plain `sort()` on these.
    examples: [{ titles: ["9", "10", "note 9", "note 10", "b", "C", "é", "z"], text: "x" }],
    runs: 40,
    play({ Notebook }: Code, { titles, text }, world) {
      const notes = world.role("notes", { read: () => text, titles: () => [...titles], write() {}, remove() {} });
      const notebook = new Notebook(notes);
      world.compare(6, "the text", notebook.open(titles[0] ?? "a"));
      world.compare(7, "the index", notebook.index());
    },
  }),
];
