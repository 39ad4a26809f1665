import { Any } from "@redbar/testkit";
import { describe, expect, it } from "vitest";
import { MemoryNotes } from "../src/index.js";

describe("MemoryNotes", () => {
  it("should read what was written", () => {
    const notes = new MemoryNotes();
    const [title, text] = [Any.string(), Any.string()];

    notes.write(title, text);

    expect(notes.read(title)).toBe(text);
  });
});
