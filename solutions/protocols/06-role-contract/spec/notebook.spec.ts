import { Any, mock } from "@redbar/testkit";
import { describe, expect, it } from "vitest";
import { Notebook, type Notes } from "../src/index.js";

describe("Notebook", () => {
  it.each(["Buy milk", ""])("should open a note whose text is '%s' (rule 6)", (text) => {
    const notes = mock<Notes>("notes");
    const title = Any.string();
    notes.read.calledWith(title).mockReturnValue(text);

    expect(new Notebook(notes).open(title)).toBe(text);
  });

  it("should say when there is no such note (rule 6)", () => {
    const notes = mock<Notes>("notes");
    notes.read.mockReturnValue(undefined);

    expect(new Notebook(notes).open(Any.string())).toBe("No such note");
  });

  it("should sort the titles, which come in any order (rule 7)", () => {
    const notes = mock<Notes>("notes");
    notes.titles.mockReturnValue(["bread", "cheese", "apples"]);

    expect(new Notebook(notes).index()).toEqual(["apples", "bread", "cheese"]);
  });
});
