import { Any } from "@redbar/testkit";
import { describe, expect, it } from "vitest";
import { FolderNotes, JournalNotes, MemoryNotes, type Notes } from "../src/index.js";

const players: [string, () => Notes][] = [
  ["MemoryNotes", () => new MemoryNotes()],
  ["JournalNotes", () => new JournalNotes()],
  ["FolderNotes", () => new FolderNotes(Any.string(), new MemoryNotes())],
];

describe.each(players)("%s, as Notes", (_name, emptyNotes) => {
  it("should read the text that was last written under a title (rule 1)", () => {
    const notes = emptyNotes();
    const [title, text] = [Any.string(), Any.string()];

    notes.write(title, Any.string());
    notes.write(title, text);
    notes.write(Any.string(), Any.string());

    expect(notes.read(title)).toBe(text);
  });

  it("should keep a note whose text is empty (rules 1, 4)", () => {
    const notes = emptyNotes();
    const title = Any.string();

    notes.write(title, "");

    expect(notes.read(title)).toBe("");
    expect(notes.titles()).toEqual([title]);
  });

  it("should read nothing under an unknown title (rule 2)", () => {
    expect(emptyNotes().read(Any.string())).toBeUndefined();
  });

  it("should forget a removed note, and keep the others (rules 3, 4)", () => {
    const notes = emptyNotes();
    const [removed, kept] = [Any.string(), Any.string()];
    notes.write(removed, Any.string());
    notes.write(kept, Any.string());

    notes.remove(removed);

    expect(notes.read(removed)).toBeUndefined();
    expect(notes.titles()).toEqual([kept]);
  });

  it("should stay as it is when an unknown title is removed (rule 3)", () => {
    const notes = emptyNotes();
    const title = Any.string();
    notes.write(title, Any.string());

    notes.remove(Any.string());

    expect(notes.titles()).toEqual([title]);
  });

  it("should take a new note under a removed title (rule 3)", () => {
    const notes = emptyNotes();
    const [title, text] = [Any.string(), Any.string()];
    notes.write(title, Any.string());
    notes.remove(title);

    notes.write(title, text);

    expect(notes.read(title)).toBe(text);
  });

  it("should list each title once (rule 4)", () => {
    const notes = emptyNotes();
    const [first, second] = [Any.string(), Any.string()];

    for (const title of [first, second, first]) notes.write(title, Any.string());

    expect(notes.titles().toSorted()).toEqual([first, second].toSorted());
  });
});

describe("FolderNotes", () => {
  it("should not see the notes of a folder whose name starts with its own (rule 5)", () => {
    const all = new MemoryNotes();
    const title = Any.string();

    new FolderNotes("workshop", all).write(title, Any.string());

    const work = new FolderNotes("work", all);
    expect(work.titles()).toEqual([]);
    expect(work.read(title)).toBeUndefined();
  });
});
