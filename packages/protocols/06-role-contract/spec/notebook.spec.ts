import { Any, mock } from "@redbar/testkit";
import { describe, expect, it } from "vitest";
import { Notebook, type Notes } from "../src/index.js";

describe("Notebook", () => {
  it("should open a note", () => {
    const notes = mock<Notes>("notes");
    const [title, text] = [Any.string(), Any.string()];
    notes.read.calledWith(title).mockReturnValue(text);

    expect(new Notebook(notes).open(title)).toBe(text);
  });

  it("should say when there is no such note", () => {
    const notes = mock<Notes>("notes");
    notes.read.mockReturnValue("No such note");

    expect(new Notebook(notes).open(Any.string())).toBe("No such note");
  });

  it("should give its index in order", () => {
    const notes = mock<Notes>("notes");
    notes.titles.mockReturnValue(["apples", "bread", "cheese"]);

    expect(new Notebook(notes).index()).toEqual(["apples", "bread", "cheese"]);
  });
});
